-- A constrained binding with no arguments and no signature has one type, fixed by its uses or by default.
import Data.List

plus = (+)
limit = 2 ^ 64
narrow = 2 ^ 64
fraction = 3
render = show
general :: Num a => a
general = 2 ^ 64
function x = x + 1
(low, high) = (1, 2)
nothing = Nothing

main = do
  print (plus 1 2, plus (1.5 :: Float) 2)
  print (limit, narrow, narrow + length [])
  print (fraction, fraction / 2)
  putStrLn (render 'c')
  print (general :: Int, general :: Double, function 1, function 1.5)
  print (low, high, high * 0.5)
  print (nothing == Just 'a', nothing == Just True)
  print (let n = genericLength "abc" in (n, n / 2))
  print (let f x = let k = 2 in (k, x * k) in (f 1, f 1.5))
