-- The numbers with no prime factor but 2, 3 and 5, as a lazy list that is defined in terms of itself.

hamming :: [Integer]
hamming = 1 : map (* 2) hamming `merge` map (* 3) hamming `merge` map (* 5) hamming

merge :: Ord a => [a] -> [a] -> [a]
merge xs@(x : xs') ys@(y : ys') = case compare x y of
  LT -> x : merge xs' ys
  EQ -> x : merge xs' ys'
  GT -> y : merge xs ys'
merge xs [] = xs
merge [] ys = ys

main :: IO ()
main = do
  print (take 15 hamming)
  print (hamming !! 99999)
