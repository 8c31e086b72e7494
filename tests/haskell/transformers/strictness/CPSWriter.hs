{-# LANGUAGE CPP, TupleSections #-}
module CPSWriter (check) where

import Control.Monad.Trans.Writer.CPS
#define WRAP writerT
#include "writer.inc"
