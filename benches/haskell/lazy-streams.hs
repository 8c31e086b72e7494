-- Measures laziness: infinite streams that are defined in terms of themselves, power series and stream transducers.
module Main (main) where

import Prelude hiding (filter, iterate, take, takeWhile, zipWith)

infixr 5 :>

data Stream a = a :> Stream a

instance Functor Stream where
  fmap f (x :> xs) = f x :> fmap f xs

instance Applicative Stream where
  pure x = let xs = x :> xs in xs
  (<*>) = zipWith ($)

zipWith :: (a -> b -> c) -> Stream a -> Stream b -> Stream c
zipWith f (x :> xs) (y :> ys) = f x y :> zipWith f xs ys

iterate :: (a -> a) -> a -> Stream a
iterate f x = x `seq` (x :> iterate f (f x))

filter :: (a -> Bool) -> Stream a -> Stream a
filter keep (x :> xs) = if keep x then x :> filter keep xs else filter keep xs

take :: Int -> Stream a -> [a]
take n (x :> xs) = if n <= 0 then [] else x : take (n - 1) xs

takeWhile :: (a -> Bool) -> Stream a -> [a]
takeWhile keep (x :> xs) = if keep x then x : takeWhile keep xs else []

at :: Stream a -> Int -> a
at (x :> xs) n = if n == 0 then x else x `seq` at xs (n - 1)

rest :: Stream a -> Stream a
rest (_ :> xs) = xs

union :: Ord a => Stream a -> Stream a -> Stream a
union left@(x :> xs) right@(y :> ys) = case compare x y of
  LT -> x :> union xs right
  EQ -> x :> union xs ys
  GT -> y :> union left ys

without :: Ord a => Stream a -> Stream a -> Stream a
without left@(x :> xs) right@(y :> ys) = case compare x y of
  LT -> x :> without xs right
  EQ -> without xs ys
  GT -> without left ys

-- The streams must come in the order of their first elements.
unions :: Ord a => Stream (Stream a) -> Stream a
unions ((x :> xs) :> others) = x :> union xs (unions (pairs others))
  where
    pairs ((y :> ys) :> zs :> more) = (y :> union ys zs) :> pairs more

primes :: Stream Int
primes = 2 :> 3 :> without (iterate (+ 2) 5) (unions (fmap (\p -> iterate (+ 2 * p) (p * p)) (rest primes)))

-- The numbers that have no prime factors but these.
smooth :: [Int] -> Stream Int
smooth factors = numbers
  where
    numbers = 1 :> foldr1 union [fmap (* factor) numbers | factor <- factors]

-- The sequence of ones and twos that lists the lengths of its own runs.
selfDescribing :: Stream Int
selfDescribing = 1 :> 2 :> body
  where
    body = 2 :> runs 1 body
    runs symbol (count :> counts) = foldr (:>) (runs (3 - symbol) counts) (replicate count symbol)

-- Counts the ways to pay each amount with these coins.
change :: [Int] -> Stream Residue
change = foldr withCoin 1
  where
    withCoin coin others = let ways = others + foldr (:>) ways (replicate coin 0) in ways

newtype Residue = Residue Int

instance Num Residue where
  Residue a + Residue b = Residue ((a + b) `mod` 1000000007)
  Residue a * Residue b = Residue (a * b `mod` 1000000007)
  negate (Residue a) = Residue (negate a `mod` 1000000007)
  fromInteger n = Residue (fromInteger (n `mod` 1000000007))
  abs = id
  signum (Residue a) = Residue (signum a)

instance Show Residue where
  show (Residue a) = show a

-- A stream as the coefficients of a power series.
instance Num a => Num (Stream a) where
  (+) = zipWith (+)
  (x :> xs) * right@(y :> ys) = x * y :> fmap (x *) ys + xs * right
  negate = fmap negate
  fromInteger n = fromInteger n :> pure 0
  abs = fmap abs
  signum = fmap signum

binaryTrees :: Stream Residue
binaryTrees = 1 :> binaryTrees * binaryTrees

unaryBinaryTrees :: Stream Residue
unaryBinaryTrees = 1 :> unaryBinaryTrees + (0 :> unaryBinaryTrees * unaryBinaryTrees)

newtype Transducer a b = Transducer (a -> (b, Transducer a b))

stateful :: (s -> a -> (b, s)) -> s -> Transducer a b
stateful step state = Transducer $ \x -> let (y, state') = step state x in (y, stateful step $! state')

andThen :: Transducer a b -> Transducer b c -> Transducer a c
andThen (Transducer f) (Transducer g) = Transducer $ \x ->
  let (y, f') = f x
      (z, g') = g y
   in (z, f' `andThen` g')

transduce :: Transducer a b -> Stream a -> Stream b
transduce (Transducer f) (x :> xs) = let (y, next) = f x in y :> transduce next xs

peaks :: Transducer Int Int
peaks = smoothed `andThen` differences `andThen` highest
  where
    smoothed = stateful (\mean x -> let mean' = (7 * mean + x) `div` 8 in (mean', mean')) 0
    differences = stateful (\previous x -> (x - previous, x)) 0
    highest = stateful (\top x -> let top' = max (top - 1) x in (top', top')) 0

noise :: Int -> Stream Int
noise = fmap (`div` 65536) . iterate (\seed -> (seed * 1103515245 + 12345) `mod` 2147483648)

main :: IO ()
main = do
  print (primes `at` 100000)
  print (length (takeWhile ((< 1200000) . fst) (filter (\(p, q) -> q == p + 2) ((,) <$> primes <*> rest primes))))
  print (smooth [2, 3, 5, 7, 11, 13, 17] `at` 300000)
  print (sum (take 2000000 selfDescribing))
  print (binaryTrees `at` 800, unaryBinaryTrees `at` 800)
  print (change [1, 2, 5, 10, 20, 50, 100, 200] `at` 100000)
  print (sum (take 400000 (transduce peaks ((-) <$> noise 1 <*> noise 2))))
