{-# LANGUAGE CPP, TupleSections #-}
module Identity (check) where

import Control.Monad.Trans.Identity
#include "common.inc"

type T = IdentityT

samples :: Inner m => [T m Int]
samples = map IdentityT (inners [1])

run :: (Inner m, Shape a) => T m a -> Box
run action = box (runIdentityT action)

own :: Inner m => [T m Int] -> [(String, [Box])]
own actions =
  [ each "callCC" (\action -> liftCallCC callHere (action >>=)) actions
  , each "catch" (\action -> liftCatch catchAlways action return) actions
  ]

plain :: [(String, [Box])]
plain = []
