-- Recursion and chains of thunks far deeper than a page of stack.
count :: Int -> Int
count 0 = 0
count n = 1 + count (n - 1)

main = do
  print (count 10000)
  print (foldr (+) 0 [1 .. 5000 :: Int], foldl (-) 0 [1 .. 5000 :: Int])
  print (iterate (+ 1) (0 :: Int) !! 5000)
