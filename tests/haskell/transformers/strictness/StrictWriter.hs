{-# LANGUAGE CPP, TupleSections #-}
module StrictWriter (check) where

import Control.Monad.Trans.Writer.Strict
#define WRAP WriterT
#include "writer.inc"
