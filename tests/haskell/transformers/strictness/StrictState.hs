{-# LANGUAGE CPP, TupleSections #-}
module StrictState (check) where

import Control.Monad.Trans.State.Strict
#include "state.inc"
