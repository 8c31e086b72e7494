-- Linear algebra written once, and run on rationals, doubles, floats and integers modulo a prime.
import Data.List
import Data.Ratio

newtype Matrix a = Matrix [[a]] deriving Eq

instance Show a => Show (Matrix a) where
  show (Matrix rows) = intercalate "\n" [unwords (zipWith pad widths row) | row <- cells]
    where cells = map (map show) rows
          widths = map (maximum . map length) (transpose cells)
          pad n s = replicate (n - length s) ' ' ++ s

instance Functor Matrix where
  fmap f (Matrix rows) = Matrix (map (map f) rows)

instance Num a => Semigroup (Matrix a) where
  Matrix a <> Matrix b = Matrix [[sum (zipWith (*) row column) | column <- transpose b] | row <- a]

newtype Mod = Mod Int deriving Eq

modulus :: Num a => a
modulus = 10007

instance Show Mod where showsPrec d (Mod n) = showsPrec d n
instance Num Mod where
  fromInteger n = Mod (fromInteger (n `mod` modulus))
  Mod a + Mod b = Mod ((a + b) `rem` modulus)
  Mod a * Mod b = Mod (a * b `rem` modulus)
  negate (Mod a) = Mod (negate a `mod` modulus)
  abs = id
  signum = const 1
instance Fractional Mod where
  recip a = a ^ (modulus - 2 :: Int)
  fromRational r = fromInteger (numerator r) / fromInteger (denominator r)

identity, hilbert :: Fractional a => Int -> Matrix a
identity n = Matrix [[if i == j then 1 else 0 | j <- [1 .. n]] | i <- [1 .. n]]
hilbert n = Matrix [[1 / fromIntegral (i + j - 1) | j <- [1 .. n]] | i <- [1 .. n]]

invert :: (Eq a, Fractional a) => Matrix a -> Maybe (Matrix a)
invert (Matrix rows) = Matrix <$> go [] (zipWith (++) rows unit)
  where
    Matrix unit = identity (length rows)
    go done [] = Just (reverse done)
    go done todo = case break ((/= 0) . head) todo of
      (_, []) -> Nothing
      (above, (p : pivot) : below) ->
        let scaled = map (/ p) pivot
            clear (x : xs) = zipWith (\a b -> a - x * b) xs scaled
        in go (scaled : map clear done) (map clear (above ++ below))

determinant :: Num a => Matrix a -> a
determinant (Matrix []) = 1
determinant (Matrix (top : rows)) =
  sum [sign * x * determinant (Matrix (map (without i) rows)) | (i, sign, x) <- zip3 [0 ..] (cycle [1, -1]) top]
  where without i xs = take i xs ++ drop (i + 1) xs

power :: Semigroup a => a -> Int -> a
power m 1 = m
power m n | even n = power (m <> m) (n `div` 2)
          | otherwise = m <> power m (n - 1)

main :: IO ()
main = do
  mapM_ (print . fmap numerator) (invert (hilbert 4 :: Matrix Rational))
  mapM_ print (invert (hilbert 3 :: Matrix Double))
  mapM_ print (invert (hilbert 3 :: Matrix Float))
  print (fmap (<> hilbert 3) (invert (hilbert 3)) == Just (identity 3 :: Matrix Mod))
  print (determinant (hilbert 4) :: Rational, invert (Matrix [[1, 2], [2, 4]]))
  print (power (Matrix [[1, 1], [1, 0]]) 150)
