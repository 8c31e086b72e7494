{-# LANGUAGE OverloadedStrings #-}
-- With overloaded strings, a default declaration may name an instance of `IsString`.
import Data.String

default (Int, Name, Double)

newtype Name = Name String deriving (Eq, Show)

instance IsString Name where fromString = Name

main :: IO ()
main = do
  print "defaulted"
  print ("a" == "b", 2 ^ 64, 1.5)
