-- | The type of sets, and the instances of maps and sets.
module Internal.Map.Instances (Set (..)) where

import Data.Foldable (Foldable (..))
import Data.Set (findMax, findMin)
import Internal.Map.Build (fromListBy)
import Internal.Map.Combine (union, unions)
import Internal.Map.Evaluation (lazily)
import qualified Internal.Map.Fold as Map
import Internal.Map.Transform (mapWithKey, traverseWithKey)
import Internal.Map.Tree (Map (..))
import qualified Internal.Map.Tree as Map
import Internal.Monoid (Semigroup (..))
import Internal.Read (Read (..), expectIdent, parens, readListPrecDefault)
import Text.ParserCombinators.ReadPrec (ReadPrec, prec)

-- | A finite set, in the order of its elements.
newtype Set a = Set (Map a ())

instance (Eq k, Eq a) => Eq (Map k a) where
  first == second = Map.equalBy (\k x l y -> k == l && x == y) first second

instance Eq a => Eq (Set a) where
  Set first == Set second = Map.equalBy (\x _ y _ -> x == y) first second

instance (Ord k, Ord v) => Ord (Map k v) where
  compare first second = Map.compareBy (\k x l y -> compare k l <> compare x y) first second

instance Ord a => Ord (Set a) where
  compare (Set first) (Set second) = Map.compareBy (\x _ y _ -> compare x y) first second

instance (Show k, Show a) => Show (Map k a) where
  showsPrec context tree = showsFromList context (shows (Map.toList tree))

instance Show a => Show (Set a) where
  showsPrec context set = showsFromList context (shows (toList set))

showsFromList :: Int -> ShowS -> ShowS
showsFromList context list = showParen (context > 10) (showString "fromList " . list)

instance (Ord k, Read k, Read e) => Read (Map k e) where
  readPrec = fromListBy lazily id <$> readFromList
  readListPrec = readListPrecDefault

instance (Read a, Ord a) => Read (Set a) where
  readPrec = Set . fromListBy lazily (, ()) <$> readFromList
  readListPrec = readListPrecDefault

readFromList :: Read a => ReadPrec [a]
readFromList = parens (prec 10 (expectIdent "fromList" >> readPrec))

instance Ord k => Semigroup (Map k v) where
  (<>) = union
  stimes count tree = case compare count 0 of
    LT -> errorWithoutStackTrace "stimesIdempotentMonoid: negative multiplier"
    EQ -> Tip
    GT -> tree

instance Ord k => Monoid (Map k v) where
  mempty = Tip
  mconcat = unions

deriving instance Ord a => Semigroup (Set a)

deriving instance Ord a => Monoid (Set a)

instance Functor (Map k) where
  fmap f tree = mapWithKey lazily (\_ value -> f value) tree
  value <$ tree = mapWithKey lazily (\_ _ -> value) tree

instance Foldable (Map k) where
  foldMap f tree = Map.foldMapWithKey (\_ value -> f value) tree
  foldr = Map.foldr
  foldl = Map.foldl
  foldr' = Map.foldr'
  foldl' = Map.foldl'
  toList = Map.elems
  null = Map.null
  length = Map.size
  elem !wanted tree = wanted `elem` Map.elems tree
  maximum tree = extreme "maximum" max tree
  minimum tree = extreme "minimum" min tree

-- | The value that a choice between two leaves of all, for the named function.
extreme :: String -> (a -> a -> a) -> Map k a -> a
extreme name _ Tip = errorWithoutStackTrace ("Data.Foldable." ++ name ++ " (for Data.Map): empty map")
extreme _ choose (Node _ _ first below above) = go (go first below) above
  where
    go !best Tip = best
    go best (Node _ _ value left right) = go (go (choose best value) left) right

instance Foldable Set where
  foldMap f (Set tree) = Map.foldMapWithKey (\x _ -> f x) tree
  foldr step end (Set tree) = Map.foldrWithKey (\x _ rest -> step x rest) end tree
  foldl step start (Set tree) = Map.foldlWithKey (\total x _ -> step total x) start tree
  foldr' step end (Set tree) = Map.foldrWithKey' (\x _ rest -> step x rest) end tree
  foldl' step start (Set tree) = Map.foldlWithKey' (\total x _ -> step total x) start tree
  toList (Set tree) = Map.keys tree
  null (Set tree) = Map.null tree
  length (Set tree) = Map.size tree
  elem !wanted set = wanted `elem` toList set
  maximum = findMax
  minimum = findMin

instance Traversable (Map k) where
  traverse f tree = traverseWithKey lazily (\_ value -> f value) tree
