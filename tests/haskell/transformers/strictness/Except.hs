{-# LANGUAGE CPP, TupleSections #-}
module Except (check) where

import Control.Monad.Trans.Except
#include "common.inc"

type T = ExceptT String

samples :: Inner m => [T m Int]
samples = [throwE "a", throwE hole] ++ map ExceptT (inners [Right 1, Right hole])

run :: (Inner m, Shape a) => T m a -> Box
run action = box (runExceptT action)

own :: Inner m => [T m Int] -> [(String, [Box])]
own actions =
  [ each "catch" (`catchE` (except . Right . length)) actions
  , each "with" (withExceptT ('w' :)) actions
  , each "callCC" (\action -> liftCallCC callHere (action >>=)) actions
  , each "listen" (liftListen listenHere) actions
  , each "pass" (liftPass passHere . fmap (, succ)) actions
  , each "pass_" (\action -> liftPass passHere (hole <$ action) `asTypeOf` action) actions
  ]

plain :: [(String, [Box])]
plain = [("run", map (Box . runExcept . mapExcept (fmap succ) . withExcept length) lazily)]
