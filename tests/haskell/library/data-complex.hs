-- The module Data.Complex.
import Data.Complex
import Numeric

main :: IO ()
main = do
  let samples = [0, 0.25 :+ (-0.125), (-4) :+ 0, 3 :+ 4] :: [Complex Double]
  sequence_ [print (realPart z, imagPart z, conjugate z, polar z, abs z, signum z, negate z) | z <- samples]
  sequence_ [print [f z (1 :+ (-2)) | z <- samples] | f <- [(+), (-), (*), (/), (**), flip (**), flip logBase]]
  sequence_ [print (map f samples) | f <- [exp, log, sqrt, sin, cos, tan, sinh, cosh, tanh, log1p, expm1]]
  sequence_ [print (map f samples) | f <- [asin, acos, atan, asinh, acosh, atanh]]
  print [z ** w | z <- [0, (1 / 0) :+ 1 :: Complex Float], w <- [-1, 0 :+ 1, 2]]
  print (magnitude (3e300 :+ 4e300), (1e300 :+ 1e300) / (1e300 :+ 2e300), mkPolar 2 1, cis 1, pi :: Complex Float)
  print (fmap succ (1 :+ 2), sum (1 :+ 2), traverse Just (1 :+ 2))
  print ((+) <$> (1 :+ 2) <*> pure 3, (1 :+ 2) >>= \x -> x :+ (-x))
  print (Just (1 :+ (-2)), read "(1 :+ -2)" :: Complex Int)
