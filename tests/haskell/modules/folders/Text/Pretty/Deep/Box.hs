module Text.Pretty.Deep.Box (boxed) where

import Data.Stack (T (T))

boxed (T xs) = unlines ["[" ++ show x ++ "]" | x <- xs]
