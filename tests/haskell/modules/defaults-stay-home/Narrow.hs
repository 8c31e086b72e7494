module Narrow where

default (Int, Float)

narrow = 2 ^ 64
third = 1 / 3
