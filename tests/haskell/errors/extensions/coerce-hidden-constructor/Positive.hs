-- A type whose constructor is not exported.
module Positive (Positive, one) where

newtype Positive = Positive Int

one :: Positive
one = Positive 1
