{-# LANGUAGE CPP, TupleSections #-}
module List (check) where

import Control.Monad.Trans.List
#include "common.inc"

type T = ListT

samples :: Inner m => [T m Int]
samples = map ListT (inners [[], [1, hole], 2 : hole])

run :: (Inner m, Shape a) => T m a -> Box
run action = box (runListT action)

own :: Inner m => [T m Int] -> [(String, [Box])]
own actions =
  [ each "callCC" (\action -> liftCallCC callHere (action >>=)) actions
  , each "catch" (\action -> liftCatch catchAlways action return) actions
  ]

plain :: [(String, [Box])]
plain = []
