{-# LANGUAGE ExistentialQuantification #-}
-- Observes values that are partly undefined, and the inner monads that the transformers are tried on.
module Shape (Shape, Inner (box), Box (..), report, hole, inners) where

import Control.Exception
import Control.Monad.Fix
import Data.Char (ord)
import Data.Functor.Identity
import Data.List (foldl')

hole :: a
hole = errorWithoutStackTrace "hole"

class Shape a where
  parts :: a -> (String, [Box])

data Box = forall a. Shape a => Box a

instance Shape Int where parts n = n `seq` (show n, [])
instance Shape () where parts () = ("()", [])
instance Shape Char where parts c = c `seq` ([c], [])
instance Shape a => Shape (Identity a) where parts (Identity a) = parts a
instance Shape a => Shape (Maybe a) where parts = maybe ("N", []) (\a -> ("J", [Box a]))
instance (Shape a, Shape b) => Shape (Either a b) where parts = either (\a -> ("L", [Box a])) (\b -> ("R", [Box b]))
instance (Shape a, Shape b) => Shape (a, b) where parts (a, b) = ("P", [Box a, Box b])
instance (Shape a, Shape b, Shape c) => Shape (a, b, c) where parts (a, b, c) = ("T", [Box a, Box b, Box c])
instance Shape a => Shape [a] where
  parts [] = (".", [])
  parts (x : xs) = (":", [Box x, Box xs])

-- The constructors in prefix order, with an underscore for each undefined part.
shape :: Box -> IO String
shape (Box a) = try (evaluate (parts a)) >>= either undefinedPart definedPart
  where
    undefinedPart (ErrorCall _) = return "_"
    definedPart (name, fields) = concat . (name :) <$> mapM shape fields

class MonadFix m => Inner m where
  box :: Shape a => m a -> Box
  failures :: [m a]

instance Inner Identity where
  box = Box
  failures = []

instance Inner [] where
  box = Box
  failures = [hole, []]

-- Computations that give the values, one that is undefined, and those that fail.
inners :: Inner m => [a] -> [m a]
inners values = map return (values ++ [hole]) ++ failures

-- One line of names, each with a checksum of the shapes of its values.
report :: String -> [(String, [Box])] -> IO ()
report title groups = mapM digest groups >>= putStrLn . unwords . (title :)
  where
    digest (name, boxes) = do
      shapes <- mapM shape boxes
      return (name ++ "=" ++ show (foldl' (\total c -> (total * 31 + ord c) `rem` 9973) 0 (unwords shapes)))
