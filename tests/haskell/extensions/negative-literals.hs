{-# LANGUAGE NegativeLiterals #-}
-- A sign that clings to a number is part of it, unless it also clings to what is before.
import Data.Int

sign :: Int -> String
sign -1 = "minus one"
sign _ = "other"

main :: IO ()
main = do
  let x = 5 :: Int
  print (abs -3, x-1, x - 1, (subtract 1) -2, -7 `mod` 3, -128 :: Int8, -1.5e1, -0.0 :: Double, map sign [-1, 1])
  print (-100000000000000000000, -0x10, -2.5 :: Rational)
