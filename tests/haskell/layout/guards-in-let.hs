-- Commas in the guards of a block do not end it, though commas after it do.
main = do
  print (let f x | x > 0, even x = "even" | otherwise = "other" in f 2, 1)
  print [r | x <- [1 .. 4], let r | odd x, x > 1 = 0 | otherwise = x, r /= 2]
  print (case 3 of n | n > 1, n < 5 -> "in" | otherwise -> "out", ())
  print (let a, b :: Int; a = 1; b = 2 in a + b)
  print (case 1 of x | (x == 1 :: Bool) -> x :: Int)
