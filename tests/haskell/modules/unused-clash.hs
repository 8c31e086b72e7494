-- A top-level name may clash with an imported one as long as no use is ambiguous.
module Main (main, Main.filter) where

import Data.List

filter :: Int
filter = 1

data Maybe a = Nothing | Some a deriving Show

insert x = Main.filter + x

data Wrapper = Wrapper
instance Show Wrapper where show _ = "the method is the class's"

show = "unrelated"

main = print (Main.filter, Prelude.filter odd [1, 2], Main.insert 1, Main.Nothing :: Main.Maybe (), Wrapper, Main.show)
