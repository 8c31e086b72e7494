-- Random testing in the style of QuickCheck: generators, shrinking, and properties of any arity.
import Control.Monad
import Data.Bits
import Data.Int
import Data.List
import Data.Word

newtype Gen a = Gen { runGen :: Int -> Word64 -> a }

scramble :: Word64 -> Word64
scramble = stir 31 1 . stir 27 0x94D049BB133111EB . stir 30 0xBF58476D1CE4E5B9 . (+ 0x9E3779B97F4A7C15)
  where stir n k z = (z `xor` z `shiftR` n) * k

instance Functor Gen where fmap = liftM
instance Applicative Gen where
  pure x = Gen (\_ _ -> x)
  (<*>) = ap
instance Monad Gen where
  Gen m >>= f = Gen $ \size seed -> runGen (f (m size (scramble seed))) size (scramble (complement seed))

choose :: Integral a => (a, a) -> Gen a
choose (low, high) = Gen $ \_ seed ->
  fromInteger (toInteger low + toInteger seed `mod` (toInteger high - toInteger low + 1))

sized :: (Int -> Gen a) -> Gen a
sized f = Gen $ \size -> runGen (f size) size

class Show a => Arbitrary a where
  arbitrary :: Gen a
  shrink :: a -> [a]
  shrink _ = []

towardsZero :: Integral a => a -> [a]
towardsZero n = [n - d | d <- takeWhile (/= 0) (iterate (`quot` 2) n)]

instance Arbitrary Bool where arbitrary = odd <$> choose (0, 1 :: Int)
instance Arbitrary Int where { arbitrary = sized (\n -> choose (-n, n)); shrink = towardsZero }
instance Arbitrary Int8 where { arbitrary = choose (minBound, maxBound); shrink = towardsZero }

instance (Arbitrary a, Arbitrary b) => Arbitrary (a, b) where
  arbitrary = liftM2 (,) arbitrary arbitrary
  shrink (a, b) = [(a', b) | a' <- shrink a] ++ [(a, b') | b' <- shrink b]

instance Arbitrary a => Arbitrary [a] where
  arbitrary = sized (\n -> choose (0, n)) >>= (`replicateM` arbitrary)
  shrink [] = []
  shrink (x : xs) = xs : map (x :) (shrink xs) ++ map (: xs) (shrink x)

data Result = Result { holds :: Bool, arguments :: [String], smaller :: [Result] }

class Testable p where
  test :: p -> Gen Result

instance Testable Bool where
  test b = pure (Result b [] [])

instance (Arbitrary a, Testable p) => Testable (a -> p) where
  test f = arbitrary >>= \x -> Gen (\size seed -> try (\y -> runGen (test (f y)) size seed) x)
    where
      try run x = let inner = note x (run x) in inner { smaller = map (try run) (shrink x) ++ smaller inner }
      note x r = r { arguments = show x : arguments r, smaller = map (note x) (smaller r) }

check :: Testable p => String -> p -> IO ()
check name property = putStrLn (name ++ ": " ++ maybe "passed" (unwords . ("fails for" :) . arguments . least) failure)
  where
    failure = find (not . holds) [runGen (test property) n (scramble (fromIntegral n)) | n <- [1 .. 12]]
    least r = maybe r least (find (not . holds) (smaller r))

main :: IO ()
main = do
  check "reverse twice" (\xs -> reverse (reverse xs) == (xs :: [Bool]))
  check "reverse of append" (\xs ys -> reverse (xs ++ ys) == reverse xs ++ reverse (ys :: [Int]))
  check "division" (\(a, b) -> b == 0 || a `div` b * b + a `mod` b == (a :: Int))
  check "no duplicates" (\xs -> nub xs == (xs :: [Int]))
  check "doubling grows" (\n -> n <= 0 || 2 * n > (n :: Int8))
