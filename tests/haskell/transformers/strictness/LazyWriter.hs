{-# LANGUAGE CPP, TupleSections #-}
module LazyWriter (check) where

import Control.Monad.Trans.Writer.Lazy
#define WRAP WriterT
#include "writer.inc"
