-- The module Data.Ratio.
import Control.Exception
import Data.Ratio

main :: IO ()
main = do
  let samples = [(-7) % 2, 2 % (-6), 0, 5 % 2, 10 ^ 20 % 6] :: [Rational]
  print [(numerator x, denominator x, negate x, abs x, signum x) | x <- samples]
  sequence_ [print (x + y, x - y, x * y, x / y, compare x y, x < y, x >= y) | x <- samples, y <- [-1 / 3, 0.75]]
  print [(properFraction x, truncate x, round x, ceiling x, floor x) | x <- samples]
  print (recip (-2 % 3), (2 % 3) ^ 5, (2 % 3) ^^ (-2))
  print (1.25e-3 :: Rational, 12e3 :: Ratio Int, toRational (6 % 4 :: Ratio Int))
  print ([1 % 2 .. 3], [1, 2 % 3 .. 0], take 2 [1 % 3 ..], succ (1 % 2), fromEnum (-7 % 2), toEnum 3 :: Rational)
  print (Just (1 % 2), showsPrec 7 (-1 % 2) "", read " ( -2) % 4" :: Rational)
  mapM_ attempt [1 % 0, recip 0, 1 / 0, 0 ^^ (-1) :: Rational]
  print [approxRational x tolerance | x <- [pi, -0.3, 0.01, 2.5 :: Double], tolerance <- [0, 1e-6, -0.05, 0.5, 2]]

attempt :: Show a => a -> IO ()
attempt x = (evaluate (length (show x)) >> print x) `catch` \e -> putStrLn ("! " ++ show (e :: SomeException))
