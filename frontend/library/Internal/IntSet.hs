-- | The representation of sets of integers, with their instances and the operations that those need.
module Internal.IntSet
  ( IntSet (..), Bitmap, baseOf, bitOf, leafOf, bitsIn, onBits, lowestBit, highestBit, foldBitsUp'
  , empty, singleton, insert, member, union, unions, fromList, foldr, foldl, foldr', foldl', toAscList, toDescList
  ) where

import qualified Data.Foldable as Foldable
import Internal.DeepSeq (NFData (..))
import Internal.Int
import Internal.List (build)
import Internal.Monoid (Semigroup (..), stimesIdempotentMonoid)
import Internal.Patricia
import Internal.Primitive (once)
import Internal.Read (Read (..), readListPrecDefault, readWrapper)
import Internal.Show (showsWrapper)
import Prelude hiding (foldl, foldr)

-- | A set of integers.
data IntSet
  = Branch !Pivot !IntSet !IntSet
  | Leaf !Key !Bitmap -- ^ A multiple of 64, and which of the 64 numbers from there on are members: at least one.
  | Nil
  deriving (Eq)

-- | A set of positions from 0 to 63.
type Bitmap = Int

instance Trie IntSet where
  nil = Nil
  fork pivot left right = Branch pivot left right
  view (Branch pivot left right) = Fork pivot left right
  view (Leaf base _) = Tip base
  view Nil = Empty

-- | The key of the leaf in which a number belongs.
baseOf :: Key -> Key
baseOf key = andInt key (-64)

-- | The bit that stands for a number in its leaf.
bitOf :: Key -> Bitmap
bitOf key = shiftLeftInt 1 key

-- | A leaf, unless it would have no members.
leafOf :: Key -> Bitmap -> IntSet
leafOf !base bits = if bits == 0 then Nil else Leaf base bits

-- | The bitmap of a leaf, or none.
bitsIn :: IntSet -> Bitmap
bitsIn (Leaf _ bits) = bits
bitsIn _ = 0

-- | Changes the bitmap of a leaf, if there is one.
onBits :: (Bitmap -> Bitmap) -> IntSet -> IntSet
onBits change (Leaf base bits) = leafOf base (change bits)
onBits _ _ = Nil

-- | The position at one end of a bitmap that is not empty.
lowestBit, highestBit :: Bitmap -> Int
lowestBit bits = trailingZeros bits
highestBit bits = 63 - leadingZeros bits

-- | The set with no members.
empty :: IntSet
empty = Nil

-- | The set with one member.
singleton :: Key -> IntSet
singleton key = Leaf (baseOf key) (bitOf key)

-- | Adds a member.
insert :: Key -> IntSet -> IntSet
insert !key set = editLeaf (\leaf -> Leaf (baseOf key) (orInt (bitOf key) (bitsIn leaf))) (baseOf key) set

-- | Whether the number is in the set.
member :: Key -> IntSet -> Bool
member key set = case leafToward key set of
  Leaf base bits -> base == baseOf key && andInt bits (bitOf key) /= 0
  _ -> False

-- | The members of either set.
union :: IntSet -> IntSet -> IntSet
union first second = align fork (\leaf other -> onBits (orInt (bitsIn other)) leaf) id id first second

-- | The members of any of the sets.
unions :: Foldable f => f IntSet -> IntSet
unions sets = Foldable.foldl' union Nil sets

-- | The set of the elements of a list.
fromList :: [Key] -> IntSet
fromList keys = insertAll baseOf insert keys

-- The leaf at which a lazy fold is, and what comes after it.
data Place = Place !Key !Bitmap !(Pending IntSet)

-- Goes down to the leaf at one end. This is apart from the folds to keep them small enough to fuse.
firstPlace, lastPlace :: IntSet -> Pending IntSet -> Place
firstPlace (Branch _ left right) !pending = firstPlace left (Pending right pending)
firstPlace (Leaf base bits) pending = Place base bits pending
firstPlace Nil pending = Place 0 0 pending
lastPlace (Branch _ left right) !pending = lastPlace right (Pending left pending)
lastPlace (Leaf base bits) pending = Place base bits pending
lastPlace Nil pending = Place 0 0 pending

-- | A lazy fold that nests toward the greatest member.
foldr :: (Key -> b -> b) -> b -> IntSet -> b
foldr step end set = go (firstPlace set Finished)
  where
    go (Place _ 0 Finished) = end
    go (Place _ 0 (Pending next later)) = go (firstPlace next later)
    go (Place base bits pending) =
      let !key = base + lowestBit bits in step key (go (Place base (andInt bits (bits - 1)) pending))

-- | A lazy fold that nests toward the least member.
foldl :: (a -> Key -> a) -> a -> IntSet -> a
foldl step start set = go (lastPlace set Finished)
  where
    go (Place _ 0 Finished) = start
    go (Place _ 0 (Pending next later)) = go (lastPlace next later)
    go (Place base bits pending) =
      let !key = base + highestBit bits in step (go (Place base (xorInt bits (bitOf key)) pending)) key

-- | A strict fold from the greatest member down.
foldr' :: (Key -> b -> b) -> b -> IntSet -> b
foldr' step end set = foldLeavesDown' members end set
  where
    members start (Leaf base bitmap) = go start bitmap
      where
        go !total bits
          | bits == 0 = total
          | otherwise = let !key = base + highestBit bits in go (step key total) (xorInt bits (bitOf key))
    members start _ = start

-- | A strict fold from the least member up.
foldl' :: (a -> Key -> a) -> a -> IntSet -> a
foldl' step start set = foldLeavesUp' members start set
  where
    members total (Leaf base bits) = foldBitsUp' step total base bits
    members total _ = total

-- | A strict fold of the members of a leaf, from the least up.
foldBitsUp' :: (a -> Key -> a) -> a -> Key -> Bitmap -> a
foldBitsUp' step start !base bitmap = go start bitmap
  where
    go !total bits
      | bits == 0 = total
      | otherwise = let !key = base + lowestBit bits in go (step total key) (andInt bits (bits - 1))

-- | The members, from the least.
toAscList :: IntSet -> [Key]
toAscList set = build (once (\step end -> foldr step end set))

-- | The members, from the greatest.
toDescList :: IntSet -> [Key]
toDescList set = build (once (\step end -> foldl (\rest key -> step key rest) end set))

instance Ord IntSet where
  compare first second = compare (toAscList first) (toAscList second)

instance Semigroup IntSet where
  first <> second = union first second
  stimes count set = stimesIdempotentMonoid count set

instance Monoid IntSet where
  mempty = Nil
  mconcat sets = unions sets

instance NFData IntSet where
  rnf !_ = ()

instance Show IntSet where
  showsPrec context set = showsWrapper "fromList" context (toAscList set)

instance Read IntSet where
  readPrec = readWrapper "fromList" fromList
  readListPrec = readListPrecDefault
