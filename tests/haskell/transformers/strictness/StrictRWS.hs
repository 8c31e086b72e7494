{-# LANGUAGE CPP, TupleSections #-}
module StrictRWS (check) where

import Control.Monad.Trans.RWS.Strict
#define WRAP RWST
#include "rws.inc"
