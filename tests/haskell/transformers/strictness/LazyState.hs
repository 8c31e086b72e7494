{-# LANGUAGE CPP, TupleSections #-}
module LazyState (check) where

import Control.Monad.Trans.State.Lazy
#include "state.inc"
