-- Automatic differentiation, forwards with dual numbers and backwards with a tape, used to fit small models.
{-# LANGUAGE BangPatterns #-}
{-# LANGUAGE DeriveTraversable #-}
{-# LANGUAGE RankNTypes #-}
{-# LANGUAGE ScopedTypeVariables #-}
{-# LANGUAGE NamedWildCards #-}
{-# LANGUAGE PartialTypeSignatures #-}
{-# OPTIONS_GHC -Wno-partial-type-signatures -Wno-missing-methods #-}
module Main (main) where

import Control.DeepSeq
import Control.Exception (evaluate)
import Control.Monad
import Data.Array.ST
import Data.Array.Unboxed
import Data.Complex
import Data.Foldable (toList)
import Data.Function (on)
import Data.IORef
import Data.Traversable (mapAccumL)
import Debug.Trace (trace, traceM, traceShowId)
import System.CPUTime (getCPUTime)
import System.IO.Unsafe (unsafePerformIO)
import Text.Printf (printf)

-- | A number with its derivative.
data Dual a = Dual { primal :: !a, tangent :: !a } deriving Show

instance Eq a => Eq (Dual a) where (==) = (==) `on` primal
instance Ord a => Ord (Dual a) where compare = compare `on` primal

chain :: Num a => (a -> a) -> (a -> a) -> Dual a -> Dual a
chain f f' (Dual x dx) = Dual (f x) (f' x * dx)
{-# INLINE chain #-}

instance Num a => Num (Dual a) where
  Dual x dx + Dual y dy = Dual (x + y) (dx + dy)
  Dual x dx * Dual y dy = Dual (x * y) (dx * y + x * dy)
  negate = chain negate (const (-1))
  abs = chain abs signum
  signum = chain signum (const 0)
  fromInteger n = Dual (fromInteger n) 0

instance Fractional a => Fractional (Dual a) where
  recip = chain recip (\x -> -1 / (x * x))
  fromRational r = Dual (fromRational r) 0

instance Floating a => Floating (Dual a) where
  pi = Dual pi 0
  exp = chain exp exp
  log = chain log recip
  sin = chain sin cos
  cos = chain cos (negate . sin)

diff :: Num a => (Dual a -> Dual a) -> a -> a
diff f x = tangent (f (Dual x 1))

newton :: Fractional a => (forall b. Fractional b => b -> b) -> a -> [a]
newton f = iterate (\x -> x - f x / diff f x)

-- Reverse mode ----------------------------------------------------------------

data Cell = Cell {-# UNPACK #-} !Int [(Int, Double)]

data Tape = Tape !Int [Cell]

-- | The phantom parameter keeps the variables of different tapes apart.
data Rev s = Lift !Double | Rev !(IORef Tape) {-# UNPACK #-} !Int {-# UNPACK #-} !Double

valueOf :: Rev s -> Double
valueOf (Lift x) = x
valueOf (Rev _ _ x) = x

record :: Double -> [(Rev s, Double)] -> Rev s
record !y inputs = case [(t, (i, d)) | (Rev t i _, d) <- inputs] of
  [] -> Lift y
  edges@((tape, _) : _) -> unsafePerformIO $ do
    parents <- evaluate (force (map snd edges))
    n <- atomicModifyIORef' tape $ \(Tape n cells) -> (Tape (n + 1) (Cell n parents : cells), n)
    return (Rev tape n y)
{-# NOINLINE record #-}

unary :: (forall a. Floating a => a -> a) -> Rev s -> Rev s
unary f x = let Dual y dy = f (Dual (valueOf x) 1) in record y [(x, dy)]

instance Num (Rev s) where
  a + b = record (valueOf a + valueOf b) [(a, 1), (b, 1)]
  a * b = record (valueOf a * valueOf b) [(a, valueOf b), (b, valueOf a)]
  negate = unary negate
  abs = unary abs
  fromInteger = Lift . fromInteger

instance Fractional (Rev s) where
  recip = unary recip
  fromRational = Lift . fromRational

instance Floating (Rev s) where
  exp = unary exp
  log = unary log

grad :: Traversable t => (forall s. t (Rev s) -> Rev s) -> t Double -> (Double, t Double)
grad f xs = unsafePerformIO $ do
  tape <- newIORef (Tape (length xs) [])
  let numbered = snd (mapAccumL (\i x -> (i + 1, (i, x))) 0 xs)
  Rev _ out y <- evaluate (f (uncurry (Rev tape) <$> numbered))
  Tape n cells <- readIORef tape
  let adjoints :: UArray _ _
      adjoints = runSTUArray $ do
        adj <- newArray (0, n - 1) 0
        writeArray adj out 1
        forM_ cells $ \(Cell i parents) -> do
          a <- readArray adj i
          forM_ parents $ \(j, d) -> readArray adj j >>= writeArray adj j . (+ a * d)
        return adj
  return (y, (adjoints !) . fst <$> numbered)

-- Models ----------------------------------------------------------------------

data Neuron a = Neuron { weights :: [a], bias :: a } deriving (Show, Functor, Foldable, Traversable)

data Network a = Network { hidden :: [Neuron a], output :: Neuron a } deriving (Show, Functor, Foldable, Traversable)

instance NFData a => NFData (Network a) where
  rnf = rnf . toList

predict :: Floating a => Network a -> [a] -> a
predict (Network hs o) xs = fire (map (fire xs) hs) o
  where fire inputs (Neuron ws b) = recip (1 + exp (negate (b + sum (zipWith (*) ws inputs))))

examples :: Num a => [([a], a)]
examples = [([0, 0], 0), ([0, 1], 1), ([1, 0], 1), ([1, 1], 0)]

loss :: _ => Network a -> a
loss net = sum [(predict net xs - y) ^ (2 :: Int) | (xs, y) <- examples]

descend :: Traversable t => Double -> t Double -> t Double -> t Double
descend rate g = snd . mapAccumL (\(d : ds) x -> (ds, x - rate * d)) (toList g)

train :: Int -> Network Double -> Network Double
train 0 net = net
train n net
  | n `mod` 4 == 0 = trace (printf "%2d to go, loss %.5f" n l) next
  | otherwise = next
  where
    (l, g) = grad loss net
    next = train (n - 1) $!! descend 4 g net

timed :: NFData _a => String -> _a -> IO _a
timed what x = do
  start <- getCPUTime
  result <- evaluate (force x)
  end <- getCPUTime
  when (end - start > 600 * 10 ^ (12 :: Int)) $ traceM (what ++ " took over ten minutes")
  return result

main :: IO ()
main = do
  printf "%.6f %.6f %.6f\n" (diff (\x -> x ** x) 2 :: Double) (diff (diff tan) 0.5 :: Double) (diff sqrt 9 :: Float)
  print (take 4 (newton (\x -> x * x - 2) (1 :: Rational)))
  let re :+ im = newton (\z -> z ^ (3 :: Int) - 1) ((-1) :+ 1 :: Complex Double) !! 7
  printf "%.5f%+.5fi\n" re im
  print (grad (\[x, y] -> (1 - x) ^ (2 :: Int) + 100 * (y - x * x) ^ (2 :: Int)) [-1.5, 2])
  let start = Network [Neuron [3, 3] (-1), Neuron [2, 2] (-3.5)] (Neuron [3, -3] (-1))
  net <- timed "training" (train (traceShowId 12) start)
  print (fmap (\w -> fromIntegral (round (w * 100) :: Int) / 100 :: Double) net)
  forM_ examples $ \(xs, y) -> printf "%s -> %.3f (want %.0f)\n" (show xs) (predict net xs) y
