{-# LANGUAGE CPP, TupleSections #-}
module Error (check) where

import Control.Monad.Trans.Error
#include "common.inc"

type T = ErrorT String

samples :: Inner m => [T m Int]
samples = [throwError "a", throwError hole] ++ map ErrorT (inners [Right 1, Right hole])

run :: (Inner m, Shape a) => T m a -> Box
run action = box (runErrorT action)

own :: Inner m => [T m Int] -> [(String, [Box])]
own actions =
  [ each "catch" (`catchError` (return . length)) actions
  , each "callCC" (\action -> liftCallCC callHere (action >>=)) actions
  , each "listen" (liftListen listenHere) actions
  , each "pass" (liftPass passHere . fmap (, succ)) actions
  , each "pass_" (\action -> liftPass passHere (hole <$ action) `asTypeOf` action) actions
  ]

plain :: [(String, [Box])]
plain = []
