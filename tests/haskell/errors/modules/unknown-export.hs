-- The export list names what is not there.
module Main (main, missing, module Data.List) where

main = print 1
