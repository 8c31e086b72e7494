-- | The types that list syntax can have under @OverloadedLists@.
module Internal.IsList (IsList (..)) where

import qualified Data.Foldable as Foldable
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import qualified Data.List.NonEmpty as NonEmpty
import qualified Data.Map as Map
import qualified Data.Sequence as Seq
import qualified Data.Set as Set

-- | The second parameter stands for GHC's @Item l@.
class IsList l item | l -> item where
  -- | What a list in an expression becomes.
  fromList :: [item] -> l

  -- | What a list in a pattern is matched against.
  toList :: l -> [item]

instance IsList [a] a where
  fromList = id
  toList = id

instance IsList (NonEmpty.NonEmpty a) a where
  fromList = NonEmpty.fromList
  toList = NonEmpty.toList

instance Ord k => IsList (Map.Map k a) (k, a) where
  fromList = Map.fromList
  toList = Map.toList

instance Ord a => IsList (Set.Set a) a where
  fromList = Set.fromList
  toList = Set.toList

instance IsList (IntMap.IntMap a) (Int, a) where
  fromList = IntMap.fromList
  toList = IntMap.toList

instance IsList IntSet.IntSet Int where
  fromList = IntSet.fromList
  toList = IntSet.toList

instance IsList (Seq.Seq a) a where
  fromList = Seq.fromList
  toList = Foldable.toList
