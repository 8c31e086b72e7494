{-# LANGUAGE DuplicateRecordFields, NamedFieldPuns, RecordWildCards #-}
-- Two types may have a field of one name. The constructor, or the other fields of an update, tell which is meant.
module Main (main, Person (..), Pet (..)) where

data Person = Person {name :: String, age :: Int} deriving (Show, Read)
data Pet = Pet {name :: [String], legs :: Int} deriving Show

main :: IO ()
main = do
  let (ann, rex) = (Person {name = "Ann", age = 3}, Pet {legs = 4, name = ["Rex"]})
  print (ann {name = "Bo", age = 4}, rex {legs = 3, name = []}, age ann, read (show ann) :: Person)
  print ((\Person {name} -> name) ann, (\Pet {..} -> (name, legs)) rex)
