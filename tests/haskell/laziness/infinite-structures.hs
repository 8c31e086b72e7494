-- Infinite lists and trees are built only as far as they are used.
data Tree = Node Tree Integer Tree

numbers n = Node (numbers (2 * n)) n (numbers (2 * n + 1))
level 0 (Node _ n _) = [n]
level d (Node l _ r) = level (d - 1) l ++ level (d - 1) r

primes = 2 : filter (\n -> all ((/= 0) . mod n) (takeWhile (\p -> p * p <= n) primes)) [3, 5 ..]
pascal = iterate (\row -> zipWith (+) (0 : row) (row ++ [0])) [1]

main = do
  print (take 20 primes, pascal !! 6, level 3 (numbers 1))
  print (take 5 (cycle "ab"), zip "abc" [0 ..], takeWhile (< 30) (scanl1 (+) [1 ..]))
  print (foldr (\x rest -> x > 10 || rest) False [1 ..], take 12 (show [1 ..]))
