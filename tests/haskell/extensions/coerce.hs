{-# LANGUAGE FlexibleContexts, GADTs, RankNTypes, ScopedTypeVariables, TypeApplications #-}
-- Conversion between types with one representation: under constructors, through newtypes, and from a context.
import Control.Exception
import Data.Coerce
import Data.Functor.Const
import Data.Functor.Identity
import Data.IORef
import Data.List (sort)
import Data.Monoid
import Data.Ord (Down (..))

newtype Age = Age Int deriving (Eq, Ord, Show)
newtype Years = Years Age deriving Show
newtype Height = Height Int deriving Show
newtype Metres = Metres Double deriving Show
newtype Tagged tag a = Tagged a deriving Show
newtype State s a = State (s -> (a, s))
newtype Wrap f a = Wrap (f a)
newtype Stream a = Stream (Maybe (a, Stream a))
newtype Action a = Action (IO a)
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving Show
data Phantom tag = Phantom Int deriving Show
data Strict a = Strict !a !Int deriving Show
data Applied f a = Applied (f Int) a
type Ages = [Age]

data Coercion a b where
  Coercion :: Coercible a b => Coercion a b

backwards :: Coercible a b => b -> a
backwards = coerce

lifted :: Coercible a b => [Maybe a] -> [Maybe b]
lifted = coerce

chain :: forall a b c. (Coercible a b, Coercible b c) => b -> a -> c
chain _ = coerce

under :: (Coercible a b) => (a -> b) -> (b -> b -> b) -> a -> a -> a
under _ = coerce

(#.) :: Coercible b c => (b -> c) -> (a -> b) -> a -> c
(#.) _ = coerce

wrapAll :: [a] -> [Identity a]
wrapAll = coerce

unwrap :: Wrap f a -> f a
unwrap = coerce

with :: Coercion a b -> a -> b
with Coercion = coerce

total :: forall a. Num a => [a] -> a
total = coerce (mconcat :: [Sum a] -> Sum a)

inferred x = coerce x :: Int

main :: IO ()
main = do
  print (coerce (Age 1) :: Int, coerce (2 :: Int) :: Years, coerce (Years (Age 3)) :: Height, coerce 'c' :: Char)
  print (coerce [1, 2 :: Int] :: Ages, coerce (Age 1, Just (Metres 2)) :: (Int, Maybe Double), coerce @Int @Age 4)
  print (coerce (Node Leaf (Age 1) Leaf) :: Tree Height, coerce (Strict (Metres 1) 2) :: Strict Double)
  print (coerce (Phantom 1 :: Phantom Int) :: Phantom Bool, coerce (Tagged 1 :: Tagged () Int) :: Tagged Char Age)
  print (coerce ((+) :: Int -> Int -> Int) (Age 1) (Height 2) :: Years)
  print (coerce (Left (Age 1) :: Either Age ()) :: Either Int ())
  print (coerce (sort (coerce [1, 3, 2 :: Int] :: [Down Int])) :: [Int], total [1.5, 2], under Any (<>) True False)
  print (backwards (Age 1) :: Int, lifted [Just (Age 1)] :: [Maybe Int], chain (Age 0) (1 :: Int) :: Height)
  print ((getSum #. foldMap Sum) [1, 2, 3 :: Int], wrapAll "a", unwrap (Wrap "w"), with Coercion (Age 5) :: Int)
  print (coerce (Const (Age 1) :: Const Age ()) :: Int, inferred (Age 6), map coerce [Age 1] :: [Int])
  case coerce (\n -> (Age n, n + 1)) :: State Int Int of State f -> print (f 1)
  case coerce (Applied [1] (Age 2)) :: Applied [] Int of Applied xs a -> print (xs, a)
  case coerce (Just ('a', Stream Nothing :: Stream Char)) :: Stream Char of Stream m -> print (fmap fst m)
  cell <- newIORef (Age 1)
  modifyIORef (coerce cell :: IORef Int) (+ 1)
  coerce (Action (readIORef cell)) >>= \n -> print (n :: Int)
  print (length (coerce (undefined : [undefined :: Int]) :: Ages), take 2 (coerce [1 :: Int ..] :: Ages))
  ((coerce (error "forced" :: Int -> Int) :: Age -> Age) `seq` return ()) `catch` \(ErrorCall m) -> putStrLn m
