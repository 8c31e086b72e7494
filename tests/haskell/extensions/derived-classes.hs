{-# LANGUAGE DeriveFoldable, DeriveFunctor, DeriveTraversable, ExistentialQuantification, FlexibleContexts #-}
{-# LANGUAGE FlexibleInstances, GeneralisedNewtypeDeriving, RankNTypes, StandaloneDeriving, UndecidableInstances #-}
-- Derived `Functor`, `Foldable` and `Traversable` on awkward shapes, newtype deriving, and standalone deriving.
import Data.Bits
import Data.Ix

data Rose a = Rose a [Rose a] deriving (Show, Functor, Foldable, Traversable)
data Mixed b a = Mixed b (a, Int, [a]) | a :& Maybe (Either b a) | Bare deriving (Show, Functor, Foldable, Traversable)
data Perfect a = One a | Twice (Perfect (Pair a)) deriving (Show, Functor, Foldable, Traversable)
data Pair a = Pair !a !a deriving (Show, Functor, Foldable, Traversable)
data Free f a = Pure a | Free (f (Free f a)) deriving (Functor, Foldable, Traversable)
data Phantom a = Phantom deriving (Show, Functor, Foldable, Traversable)
data Empty a deriving (Functor, Foldable, Traversable)
newtype Continuation r a = Continuation ((a -> r) -> r) deriving Functor
newtype Polymorphic a = Polymorphic (forall b. b -> (b, a)) deriving Functor
data Hidden a = forall b. Show b => Hidden b a

deriving instance Functor Hidden
deriving instance Foldable Hidden
deriving instance Show a => Show (Hidden a)

newtype Count = Count Int deriving (Eq, Ord, Show, Read, Enum, Bounded, Num, Real, Integral, Bits, Ix)
newtype Metres = Metres Double deriving (Eq, Ord, Show, Num, Fractional, Floating, Real, RealFrac)
newtype Log a = Log [a]
  deriving (Show, Semigroup, Monoid, Functor, Applicative, Monad, MonadFail, Foldable, Traversable)
newtype Over m a = Over (m a) deriving (Functor, Applicative, Monad)

class Sized a where
  size :: a -> Int
  grow :: Integral n => n -> [a] -> Maybe a

instance Sized Int where { size = id; grow n = Just . (+ fromIntegral n) . sum }
deriving instance Sized Count

data Only a = Only a
newtype Applied f = Applied (f Int)

deriving instance Eq (Only Int)
deriving instance Show a => Show (Only [a])
deriving instance Show (f Int) => Show (Applied f)

main :: IO ()
main = do
  let rose = Rose 1 [Rose 2 [Rose 3 []], Rose 4 []]
  traverse (\n -> print n >> return (n * 2)) rose >>= print
  print (foldr (:) [] rose, foldl (flip (:)) [] rose, 'x' <$ rose, null (Rose undefined undefined))
  print (map (fmap succ) [Mixed 'b' (1, 2, [3]), 1 :& Just (Right 2), Bare], sum (Mixed 9 (1, 2, [3])))
  print (traverse (\n -> [n, -n]) (Twice (One (Pair 1 2))), length (Free [Pure 1, Free [Pure 2]]), fmap not Phantom)
  case fmap show (Continuation ($ 1)) of Continuation k -> print (k length)
  case fmap not (Polymorphic (\b -> (b, True))) of Polymorphic f -> print (f 'a', f ())
  print (fmap succ (Hidden "b" 1), sum (Hidden () 2))
  print (Count 7 `divMod` 2, [Count 1 .. 3], Count 6 .&. 3, range (Count 0, 1), read "Count 1" + minBound :: Count)
  print (sqrt (Metres 4) / 8, round (Metres 2.5), do { Just x <- Log [Just 1, Nothing]; pure x <> mempty <> pure 0 })
  case Over (Just 1) >>= pure . succ of Over m -> print m
  print (size (Count 3), grow 1 [Count 2, 3], Only 1 == Only (1 :: Int), Only "s", Applied (Just 1))
