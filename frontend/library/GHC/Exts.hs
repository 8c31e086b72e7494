-- | The part of GHC's module that needs neither unboxed types nor type families.
module GHC.Exts
  ( Int, Word, Float, Double, Char, Constraint, Coercible, coerce, seq, IsString (..), IsList (..), Down (Down)
  , sortWith, groupWith, the, build, augment, inline, lazy, oneShot, maxTupleSize
  ) where

import Data.Coerce
import Data.Function (on)
import Data.Kind (Constraint)
import Data.List (groupBy, sortBy)
import Data.Ord (Down (..), comparing)
import Data.String (IsString (..))
import Internal.IsList
import qualified Internal.List as List

-- | Sorts by a key, which is worked out anew for each comparison.
sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key = sortBy (comparing key)

-- | Sorts by a key, and groups the elements whose keys are equal.
groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy ((==) `on` key) . sortWith key

-- | The element of a list whose elements are all equal.
the :: Eq a => [a] -> a
the [] = errorWithoutStackTrace "GHC.Exts.the: empty list"
the (x : xs) = if all (== x) xs then x else errorWithoutStackTrace "GHC.Exts.the: non-identical elements"

-- | The list that has this fold from the right. Fusion can leave it unbuilt.
build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build fold = List.build fold

-- | The list that has this fold, in front of another.
augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment fold back = fold (:) back

-- | The argument. GHC's optimiser takes these as hints, and this one does not.
inline, lazy :: a -> a
inline x = x
lazy x = x

-- | The function, with the same kind of hint.
oneShot :: (a -> b) -> a -> b
oneShot function = function

-- | The most components that a tuple can have.
maxTupleSize :: Int
maxTupleSize = 62
