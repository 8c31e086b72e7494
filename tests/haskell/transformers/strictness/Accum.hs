{-# LANGUAGE CPP, TupleSections #-}
module Accum (check) where

import Control.Monad.Trans.Accum
import Control.Monad.Trans.State (runStateT)
#include "common.inc"

type T = AccumT String

samples :: Inner m => [T m Int]
samples = [add "a" >> looks length, add hole >> length <$> look, accum hole] ++ map (AccumT . const) (inners [])

run :: (Inner m, Shape a) => T m a -> Box
run action = box (runAccumT action "s")

own :: Inner m => [T m Int] -> [(String, [Box])]
own actions =
  [ each "callCC" (\action -> liftCallCC callHere (action >>=)) actions
  , each "catch" (\action -> liftCatch catchAlways action return) actions
  , each "callCC'" (\action -> liftCallCC' callHere (action >>=)) actions
  , each "listen" (liftListen listenHere) actions
  , each "pass_" (\action -> liftPass passHere (hole <$ action) `asTypeOf` action) actions
  , ("eval", [box (evalAccumT action "s") | action <- actions])
  , ("exec", [box (execAccumT action "s") | action <- actions])
  , ("state", [box (runStateT (accumToStateT action) "s") | action <- actions])
  ]

plain :: [(String, [Box])]
plain = [("run", [Box (runAccum action "s", evalAccum action "s", execAccum action "s") | action <- lazily])]
