{-# LANGUAGE PatternSynonyms, ViewPatterns #-}

-- | Pattern matching on the ends of a sequence.
module Internal.Sequence.View
  ( ViewL (..), ViewR (..), viewl, viewr, pattern Empty, pattern (:<|), pattern (:|>)
  ) where

import Data.Foldable (Foldable (..))
import Internal.Sequence.Instances ()
import Internal.Sequence.Tree

infixr 5 :<, :<|
infixl 5 :>, :|>

-- | The front of a sequence: nothing, or the first element and the others.
data ViewL a = EmptyL | a :< Seq a
  deriving (Eq, Ord, Show, Read, Functor, Traversable)

-- | The back of a sequence: nothing, or all but the last element, and the last.
data ViewR a = EmptyR | Seq a :> a
  deriving (Eq, Ord, Show, Read, Functor, Traversable)

instance Foldable ViewL where
  foldr _ end EmptyL = end
  foldr step end (x :< rest) = step x (foldr step end rest)
  foldl1 _ EmptyL = errorWithoutStackTrace "foldl1: empty view"
  foldl1 step (x :< rest) = foldl step x rest
  length EmptyL = 0
  length (_ :< rest) = 1 + size rest

instance Foldable ViewR where
  foldr _ end EmptyR = end
  foldr step end (rest :> x) = foldr step (step x end) rest
  foldl _ start EmptyR = start
  foldl step start (rest :> x) = step (foldl step start rest) x
  foldr1 _ EmptyR = errorWithoutStackTrace "foldr1: empty view"
  foldr1 step (rest :> x) = foldr step x rest
  null EmptyR = True
  null (_ :> _) = False
  length EmptyR = 0
  length (rest :> _) = size rest + 1

-- | Looks at the front, in amortised constant time.
viewl :: Seq a -> ViewL a
viewl (Seq Nil) = EmptyL
viewl items = case popFirst items of Popped x rest -> x :< rest

-- | Looks at the back, in amortised constant time.
viewr :: Seq a -> ViewR a
viewr (Seq Nil) = EmptyR
viewr items = case popLast items of Popped x rest -> rest :> x

-- | The sequence with no element.
pattern Empty :: Seq a
pattern Empty = Seq Nil

-- | The first element of a sequence, and the others.
pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| rest <- (viewl -> x :< rest)
  where
    x :<| rest = x <| rest

-- | All but the last element of a sequence, and the last.
pattern (:|>) :: Seq a -> a -> Seq a
pattern rest :|> x <- (viewr -> rest :> x)
  where
    rest :|> x = rest |> x
