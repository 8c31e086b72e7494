-- Types, constructors, modules and variables may share names.
module Main where

import Prelude hiding (Maybe (..), maybe)

data Main = Main Maybe deriving Show
data Maybe = Just | Int Int | Show deriving Show
data A = B deriving Show
data B = A deriving Show

class C a where c :: a -> a
data D = C deriving Show
instance C D where c c = c

a :: a -> a
a a = a

main = print (Main Just, Main.Int 1, Show, B :: A, A :: B, c C, a 1)
