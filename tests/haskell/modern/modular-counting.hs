-- A contest entry: counting modulo a prime that is carried by a type.
{-# LANGUAGE ScopedTypeVariables, TypeApplications, NumericUnderscores, BangPatterns, StandaloneDeriving #-}
{-# LANGUAGE GeneralizedNewtypeDeriving, KindSignatures, ConstraintKinds, RoleAnnotations #-}
import           Data.Array
import           Data.Bits
import           Data.Coerce
import           Data.Kind
import           Data.List
import           Data.Monoid
import           Data.Proxy
import           Data.Ratio
import           Data.Semigroup  (stimes, stimesMonoid, mtimesDefault)
import           Numeric.Natural

class Modulus (p :: Type) where
  modulus :: proxy p -> Int

data Big
data Ntt
instance Modulus Big where modulus _ = 1_000_000_007
instance Modulus Ntt where modulus _ = 998_244_353

type role Mod nominal
newtype Mod p = Mod { unMod :: Int }

deriving instance Eq (Mod p)

instance Show (Mod p) where
  show = coerce (show @Int)

instance Modulus p => Num (Mod p) where
  {-# SPECIALIZE instance Num (Mod Big) #-}
  Mod a + Mod b = let !c = a + b; !m = modulus (Proxy @p) in Mod (if c >= m then c - m else c)
  x@(Mod a) * Mod b = Mod (a * b `rem` modulus x)
  negate x@(Mod a) = Mod (negate a `mod` modulus x)
  fromInteger n = Mod . fromInteger $ n `mod` toInteger (modulus (Proxy :: Proxy p))
  abs = id
  signum _ = 1

instance Modulus p => Fractional (Mod p) where
  recip x = x ^ (modulus x - 2)
  fromRational r = fromInteger (numerator r) / fromInteger (denominator r)

type Field a = (Eq a, Fractional a)

limit :: Int
limit = 200

fact, invFact :: Array Int (Mod Big)
fact    = listArray (0, limit) $ scanl' (*) 1 (map Mod [1 .. limit])
invFact = listArray (0, limit) $ scanr ((*) . Mod) (recip (fact ! limit)) [1 .. limit]
{-# NOINLINE fact #-}

choose :: Int -> Int -> Mod Big
choose n k | k < 0 || k > n = 0
           | otherwise      = fact ! n * invFact ! k * invFact ! (n - k)

newtype Matrix a = Matrix [[a]] deriving Show

instance Num a => Semigroup (Matrix a) where
  Matrix a <> Matrix b = Matrix [ [ sum (zipWith (*) r c) | c <- transpose b ] | r <- a ]

fibonacci :: Num a => Natural -> a
fibonacci 0 = 0
fibonacci n = case stimes n (Matrix [[1, 1], [1, 0]]) of Matrix ~([_, x] : _) -> x
{-# SPECIALISE fibonacci :: Natural -> Mod Big #-}

partitions :: Num a => Int -> a
partitions n = table ! n
  where
    table = listArray (0, n) (1 : map step [1 .. n])
    step i = sum . zipWith ($) (cycle [id, id, negate, negate]) $
      [ table ! (i - g) | g <- takeWhile (<= i) pentagonal ]
    pentagonal = [ k * (3 * k - 1) `div` 2 | j <- [1 ..], k <- [j, -j] ]

ntt :: Mod Ntt -> [Mod Ntt] -> [Mod Ntt]
ntt _ [x] = [x]
ntt w xs  = zipWith (+) es ts ++ zipWith (-) es ts
  where
    (evens, odds) = foldr (\x ~(l, r) -> (x : r, l)) ([], []) xs
    es = ntt (w * w) evens
    ts = zipWith (*) (iterate (* w) 1) (ntt (w * w) odds)

convolve :: [Mod Ntt] -> [Mod Ntt] -> [Mod Ntt]
convolve a b = take len . map (* scale) . ntt (recip w) $ zipWith (*) (forward a) (forward b)
  where
    len     = length a + length b - 1
    n       = until (>= len) (`shiftL` 1) 1
    w       = 3 ^ ((modulus w - 1) `div` n)
    scale   = recip (fromIntegral n)
    forward = ntt w . take n . (++ repeat 0)

determinant :: Field a => [[a]] -> a
determinant [] = 1
determinant rows = case span ((== 0) . head) rows of
  (_, [])              -> 0
  (zs, (p : ps) : rest) -> (-1) ^ length zs * p *
    determinant [ zipWith (\u v -> u - k * v) xs ps | x : xs <- zs ++ rest, let k = x / p ]

answer :: [String] -> String
answer ["choose", n, k] = show (choose (read n) (read k))
answer ["catalan", s]   = let n = read s in show (choose (2 * n) n / fromIntegral (n + 1))
answer ["fib", n]       = show (fibonacci @(Mod Big) (read n))
answer ["exactfib", n]  = show (fibonacci @Natural (read n))
answer ["parts", n]     = show (partitions (read n) :: Mod Ntt)
answer ["dice", n]      = unwords . map show $ foldl1 convolve (replicate (read n) (replicate 6 1))
answer ["power", b, e]  = show . getProduct $ stimesMonoid (read @Integer e) (Product (Mod @Big (read b)))
answer ["trees", s]     = show (determinant (laplacian @(Mod Big)), determinant (laplacian @Rational))
  where
    n = read s :: Int
    laplacian :: forall a. Num a => [[a]]
    laplacian = [ [ if i == j then fromIntegral (n - 1) else -1 | j <- [2 .. n] ] | i <- [2 .. n] ]
answer ["half"]         = show (0.5 :: Mod Ntt, coerce [1.5, 0.25 :: Mod Big] :: [Int])
answer ws               = mtimesDefault (length ws) "?"

main :: IO ()
main = interact (unlines . map (answer . words) . lines)
