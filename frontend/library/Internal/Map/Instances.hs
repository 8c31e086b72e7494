-- | The type of sets, and the instances of maps and sets.
module Internal.Map.Instances (Set (..)) where

import Control.DeepSeq (NFData (..))
import Data.Bifoldable (Bifoldable (..))
import Data.Foldable (Foldable (..))
import Data.Functor.Classes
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
  (==) = eq1

instance Eq k => Eq1 (Map k) where
  liftEq = liftEq2 (==)

instance Eq2 Map where
  liftEq2 sameKey sameValue first second = Map.equalBy (\k x l y -> sameKey k l && sameValue x y) first second

instance Eq a => Eq (Set a) where
  (==) = eq1

instance Eq1 Set where
  liftEq same (Set first) (Set second) = Map.equalBy (\x _ y _ -> same x y) first second

instance (Ord k, Ord v) => Ord (Map k v) where
  compare = compare1

instance Ord k => Ord1 (Map k) where
  liftCompare = liftCompare2 compare

instance Ord2 Map where
  liftCompare2 byKey byValue first second = Map.compareBy (\k x l y -> byKey k l <> byValue x y) first second

instance Ord a => Ord (Set a) where
  compare = compare1

instance Ord1 Set where
  liftCompare order (Set first) (Set second) = Map.compareBy (\x _ y _ -> order x y) first second

instance (Show k, Show a) => Show (Map k a) where
  showsPrec context tree = showsFromList context (shows (Map.toList tree))

instance Show k => Show1 (Map k) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Show2 Map where
  liftShowsPrec2 key keys value values context tree =
    showsFromList context (liftShowList2 key keys value values (Map.toList tree))

instance Show a => Show (Set a) where
  showsPrec context set = showsFromList context (shows (toList set))

instance Show1 Set where
  liftShowsPrec _ list context set = showsFromList context (list (toList set))

showsFromList :: Int -> ShowS -> ShowS
showsFromList context list = showParen (context > 10) (showString "fromList " . list)

instance (Ord k, Read k, Read e) => Read (Map k e) where
  readPrec = fromListBy lazily id <$> readFromList readPrec
  readListPrec = readListPrecDefault

instance (Ord k, Read k) => Read1 (Map k) where
  liftReadPrec value values = fromListBy lazily id <$> readFromList (liftReadListPrec value values)
  liftReadListPrec = liftReadListPrecDefault

instance (Read a, Ord a) => Read (Set a) where
  readPrec = Set . fromListBy lazily (, ()) <$> readFromList readPrec
  readListPrec = readListPrecDefault

readFromList :: ReadPrec [a] -> ReadPrec [a]
readFromList list = parens (prec 10 (expectIdent "fromList" >> list))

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

instance Bifoldable Map where
  bifoldMap f g tree = Map.foldMapWithKey (\key value -> f key <> g value) tree
  bifoldr f g end tree = Map.foldrWithKey (\key value rest -> f key (g value rest)) end tree
  bifoldl f g start tree = Map.foldlWithKey (\total key value -> g (f total key) value) start tree

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf tree = Map.foldlWithKey' (\_ key value -> rnf key `seq` rnf value) () tree

instance NFData a => NFData (Set a) where
  rnf set = foldl' (\_ x -> rnf x) () set
