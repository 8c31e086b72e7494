-- | Structures that can be reduced to a summary of their elements.
module Data.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
  , concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Data.Maybe (fromMaybe)
import Data.Monoid (Dual (..), Endo (..))
import Internal.List (build, emptyList, foldLeft, foldLeft', foldList, listLength)
import Internal.Monad (Alternative (..), MonadPlus)
import Internal.Primitive (once)

infix 4 `elem`, `notElem`

-- | Structures with elements in a sequence. An instance defines 'foldMap' or 'foldr'.
class Foldable t where
  -- | Combines the elements.
  fold :: Monoid m => t m -> m
  fold structure = foldMap id structure

  -- | Combines the images of the elements.
  foldMap :: Monoid m => (a -> m) -> t a -> m
  foldMap f structure = foldr (\x rest -> mappend (f x) rest) mempty structure

  -- | 'foldMap' from the left, with a strict accumulator.
  foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldMap' f structure = foldl' (\total x -> total <> f x) mempty structure

  -- | A lazy fold that nests to the right.
  foldr :: (a -> b -> b) -> b -> t a -> b
  foldr step end structure = appEndo (foldMap (\x -> Endo (step x)) structure) end

  -- | A fold from the right that evaluates each step.
  foldr' :: (a -> b -> b) -> b -> t a -> b
  foldr' step end structure = foldSteps (flip step) end (foldl (flip (:)) [] structure)

  -- | A lazy fold that nests to the left.
  foldl :: (b -> a -> b) -> b -> t a -> b
  foldl step start structure = appEndo (getDual (foldMap (\x -> Dual (Endo (`step` x))) structure)) start

  -- | A fold from the left that evaluates each step.
  foldl' :: (b -> a -> b) -> b -> t a -> b
  foldl' step start structure = foldSteps step start (foldr (:) [] structure)

  -- | 'foldr' that ends with the last element.
  foldr1 :: (a -> a -> a) -> t a -> a
  foldr1 step structure = nonEmpty "foldr1" (foldr (\x rest -> Just (maybe x (step x) rest)) Nothing structure)

  -- | 'foldl' that starts with the first element.
  foldl1 :: (a -> a -> a) -> t a -> a
  foldl1 step structure = nonEmpty "foldl1" (foldl (\total x -> Just (maybe x (`step` x) total)) Nothing structure)

  -- | The elements, from left to right.
  toList :: t a -> [a]
  toList structure = build (once (\step end -> foldr step end structure))

  -- | Whether there is no element.
  null :: t a -> Bool
  null structure = foldr (\_ _ -> False) True structure

  -- | The number of elements.
  length :: t a -> Int
  length structure = foldl' (\count _ -> count + 1) 0 structure

  -- | Whether the value is among the elements.
  elem :: Eq a => a -> t a -> Bool
  elem wanted structure = any (wanted ==) structure

  -- | The greatest element, of at least one.
  maximum :: Ord a => t a -> a
  maximum structure = nonEmpty "maximum" (best (>=) structure)

  -- | The least element, of at least one.
  minimum :: Ord a => t a -> a
  minimum structure = nonEmpty "minimum" (best (<=) structure)

  -- | The sum of the elements, with a strict accumulator.
  sum :: Num a => t a -> a
  sum structure = foldl' (+) 0 structure

  -- | The product of the elements, with a strict accumulator.
  product :: Num a => t a -> a
  product structure = foldl' (*) 1 structure

-- | A fold from the left that evaluates the result of each step, but not the start.
foldSteps :: forall a b. (b -> a -> b) -> b -> [a] -> b
foldSteps step start list = go start list
  where
    go :: b -> [a] -> b
    go total [] = total
    go total (x : xs) = let !next = step total x in go next xs

-- | The result of the named function, which has none for an empty structure.
nonEmpty :: String -> Maybe a -> a
nonEmpty name result = fromMaybe (errorWithoutStackTrace (name ++ ": empty structure")) result

-- | The element that is left if each in turn replaces the one held, unless that one beats it.
best :: Foldable t => (a -> a -> Bool) -> t a -> Maybe a
best beats structure = case toList structure of
  [] -> Nothing
  x : xs -> Just (foldl' (\held y -> if beats held y then held else y) x xs)

instance Foldable [] where
  foldr = foldList
  foldl = foldLeft
  foldl' = foldLeft'
  foldr1 _ [] = emptyList "foldr1"
  foldr1 step (first : rest) = go first rest
    where
      go x [] = x
      go x (y : ys) = step x (go y ys)
  foldl1 _ [] = emptyList "foldl1"
  foldl1 step (x : xs) = foldl step x xs
  toList list = list
  null [] = True
  null (_ : _) = False
  length = listLength
  maximum [] = emptyList "maximum"
  maximum (x : xs) = foldl' max x xs
  minimum [] = emptyList "minimum"
  minimum (x : xs) = foldl' min x xs

instance Foldable Maybe where
  foldMap f optional = maybe mempty f optional
  foldr step end optional = maybe end (`step` end) optional
  foldl step start optional = maybe start (step start) optional

instance Foldable (Either e) where
  foldMap f choice = either (const mempty) f choice
  foldr step end choice = either (const end) (`step` end) choice

instance Foldable ((,) u) where
  foldMap f (_, x) = f x
  foldr step end (_, x) = step x end
  null _ = False
  length _ = 1

-- | A fold from the right whose steps have effects.
foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM step end structure = foldlM (flip step) end (foldl (flip (:)) [] structure)

-- | A fold from the left whose steps have effects.
foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM step start structure = foldr (\x next total -> step total x >>= next) return structure start

-- | Runs an action for each element, and discards the results.
traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ action structure = foldr (\x rest -> action x *> rest) (pure ()) structure

-- | 'traverse_' with the structure first.
for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ structure action = traverse_ action structure

-- | Runs the actions, and discards the results.
sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ actions = traverse_ id actions

-- | 'traverse_' for a monad.
mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ action structure = foldr (\x rest -> action x >> rest) (return ()) structure

-- | 'mapM_' with the structure first.
forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ structure action = mapM_ action structure

-- | 'sequenceA_' for a monad.
sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ actions = mapM_ id actions

-- | The choice among all the computations.
asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum choices = foldr (<|>) empty choices

-- | 'asum' for a monad.
msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum choices = asum choices

-- | The lists, end to end.
concat :: Foldable t => t [a] -> [a]
concat lists = concatMap id lists

-- | The lists that the function gives, end to end.
concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f structure = build (once (\step end -> foldr (\x rest -> foldList step rest (f x)) end structure))

-- | Whether every element is true.
and :: Foldable t => t Bool -> Bool
and structure = all id structure

-- | Whether some element is true.
or :: Foldable t => t Bool -> Bool
or structure = any id structure

-- | Whether some element passes the test.
any :: Foldable t => (a -> Bool) -> t a -> Bool
any test structure = foldr (\x rest -> test x || rest) False structure

-- | Whether every element passes the test.
all :: Foldable t => (a -> Bool) -> t a -> Bool
all test structure = foldr (\x rest -> test x && rest) True structure

-- | The last of the greatest elements by the comparison.
maximumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order structure = nonEmpty "maximumBy" (best (\held x -> order held x == GT) structure)

-- | The first of the least elements by the comparison.
minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
minimumBy order structure = nonEmpty "minimumBy" (best (\held x -> order held x /= GT) structure)

-- | Whether the value is not among the elements.
notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem unwanted structure = not (elem unwanted structure)

-- | The first element that passes the test.
find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find test structure = foldr (\x rest -> if test x then Just x else rest) Nothing structure
