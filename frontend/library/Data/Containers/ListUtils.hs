-- | Removing repeats from a list lazily, with a set of the elements seen so far.
module Data.Containers.ListUtils (nubOrd, nubOrdOn, nubInt, nubIntOn) where

import qualified Data.IntSet as IntSet
import qualified Data.Set as Set
import Internal.List (build)
import Internal.Primitive (once)

-- | The first of each kind of element, in their order.
nubOrd :: Ord a => [a] -> [a]
nubOrd xs = nubOrdOn id xs

-- | The first element with each image, in their order.
nubOrdOn :: Ord b => (a -> b) -> [a] -> [a]
nubOrdOn f xs = firsts Set.member Set.insert Set.empty f xs

-- | 'nubOrd' for machine integers.
nubInt :: [Int] -> [Int]
nubInt xs = nubIntOn id xs

-- | 'nubOrdOn' for images that are machine integers.
nubIntOn :: (a -> Int) -> [a] -> [a]
nubIntOn f xs = firsts IntSet.member IntSet.insert IntSet.empty f xs

-- | The first element with each image, given the operations of a set of images.
firsts :: (b -> set -> Bool) -> (b -> set -> set) -> set -> (a -> b) -> [a] -> [a]
firsts member insert empty f xs = build (once (\step end ->
  let next x rest = once (\seen ->
        let image = f x in if member image seen then rest seen else step x (rest $! insert image seen))
   in foldr next (once (\_ -> end)) xs empty))
