{-# LANGUAGE CPP, TupleSections #-}
module Reader (check) where

import Control.Monad.Trans.Reader
#include "common.inc"

type T = ReaderT Int

samples :: Inner m => [T m Int]
samples = [ask, local (+ 1) (asks negate), reader hole] ++ map (ReaderT . const) (inners [])

run :: (Inner m, Shape a) => T m a -> Box
run action = box (runReaderT action 5)

own :: Inner m => [T m Int] -> [(String, [Box])]
own actions =
  [ each "callCC" (\action -> liftCallCC callHere (action >>=)) actions
  , each "catch" (\action -> liftCatch catchAlways action return) actions
  ]

plain :: [(String, [Box])]
plain = [("run", [Box (runReader (mapReader succ (withReader length action)) "ab") | action <- lazily])]
