{-# LANGUAGE CPP, TupleSections #-}
module LazyRWS (check) where

import Control.Monad.Trans.RWS.Lazy
#define WRAP RWST
#include "rws.inc"
