{-# LANGUAGE DerivingVia, GeneralizedNewtypeDeriving, ScopedTypeVariables, StandaloneDeriving #-}
-- Instances borrowed from another type with the same representation.
import Control.Applicative (ZipList (..), liftA2)
import Data.Functor.Const
import Data.Monoid
import Data.Ord (Down (..))
import Numeric (showHex)

newtype Hex a = Hex a
instance (Integral a, Show a) => Show (Hex a) where show (Hex n) = "0x" ++ showHex n ""

newtype Lifted f a = Lifted (f a) deriving newtype (Functor, Applicative)
instance (Applicative f, Semigroup a) => Semigroup (Lifted f a) where (<>) = liftA2 (<>)

newtype Score = Score Int
  deriving (Semigroup, Monoid) via (Sum Int)
  deriving Show via Hex Int
  deriving Ord via Down Int
  deriving stock Eq

newtype Factor a = Factor a deriving (Semigroup, Monoid) via Product a deriving stock Show
newtype Zipped a = Zipped [a] deriving (Functor, Applicative) via ZipList deriving stock Show
newtype Both a = Both (Maybe a) deriving Semigroup via (Lifted Maybe a) deriving stock Show
newtype Totals = Totals (Int, Bool) deriving (Semigroup, Monoid) via (Sum Int, Any) deriving stock Show

-- The variable `tag` is bound by the `via` type alone.
newtype Label = Label String deriving Eq via (Const String tag)

class Cycle a where next :: a -> a

newtype Wrapping a = Wrapping a
instance (Bounded a, Enum a, Eq a) => Cycle (Wrapping a) where
  next (Wrapping x) = Wrapping (if x == maxBound then minBound else succ x)

data Direction = North | East | South | West
  deriving (Eq, Show, Enum, Bounded)
  deriving Cycle via Wrapping Direction

newtype Step a = Step (a -> a)

deriving via (Endo a) instance Semigroup (Step a)
deriving via Wrapping Bool instance Cycle Bool

main :: IO ()
main = do
  print (mconcat [Score 200, Score 55], [Score 1], Score 1 < Score 2, Factor 2 <> mempty <> Factor 3.5)
  print ((+) <$> Zipped [1, 2] <*> Zipped [10, 20], Both (Just "a") <> Both Nothing, Both (Just "a") <> Both (Just "b"))
  print (Totals (1, False) <> Totals (2, True), Label "a" == Label "a", map next [North, West], next True)
  case Step (+ 1) <> Step (* 2) of Step f -> print (f 5)
