{-# LANGUAGE CPP, TupleSections #-}
module CPSRWS (check) where

import Control.Monad.Trans.RWS.CPS
#define WRAP rwsT
#include "rws.inc"
