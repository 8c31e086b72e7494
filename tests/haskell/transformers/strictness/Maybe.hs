{-# LANGUAGE CPP, TupleSections #-}
module Maybe (check) where

import Control.Monad.Trans.Maybe
#include "common.inc"

type T = MaybeT

samples :: Inner m => [T m Int]
samples = map MaybeT (inners [Nothing, Just 1, Just hole])

run :: (Inner m, Shape a) => T m a -> Box
run action = box (runMaybeT action)

own :: Inner m => [T m Int] -> [(String, [Box])]
own actions =
  [ each "except" (exceptToMaybeT . maybeToExceptT hole) actions
  , each "callCC" (\action -> liftCallCC callHere (action >>=)) actions
  , each "catch" (\action -> liftCatch catchAlways action return) actions
  , each "listen" (liftListen listenHere) actions
  , each "pass" (liftPass passHere . fmap (, succ)) actions
  , each "pass_" (\action -> liftPass passHere (hole <$ action) `asTypeOf` action) actions
  ]

plain :: [(String, [Box])]
plain = []
