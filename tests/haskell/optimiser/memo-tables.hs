-- Each of these would take exponential time if a table or a partial application lost its sharing.
import Data.Array

byList :: Int -> Integer
byList = (map step [0 ..] !!)
  where step n = if n < 2 then toInteger n else byList (n - 1) + byList (n - 2)

byArray :: Int -> Integer
byArray = \n -> table ! n
  where table = listArray (0, 80) [if n < 2 then 1 else byArray (n - 1) + byArray (n - 2) | n <- [0 ..]]

memoise :: Int -> ((Int -> a) -> Int -> a) -> Int -> a
memoise limit step = find
  where
    table = fmap (step find) (listArray (0, limit) [0 ..])
    find n = table ! n

pascal :: Int -> [Integer]
pascal 0 = [1]
pascal n = let row = pascal (n - 1) in zipWith (+) (0 : row) (row ++ [0])

staged :: Int -> Int -> Int
staged 0 = (+ 1)
staged n = let f = staged (n - 1); k = f 0 in if k > 0 then \x -> f x + k `mod` 7 else f

twice :: Int -> Int
twice n = foldr (\x rest -> rest + rest + x) 0 (take n (map (* 2) [1 ..]))

main :: IO ()
main = do
  print (byList 70, byArray 80)
  print (memoise 70 (\f n -> if n < 3 then 1 else f (n - 1) + f (n - 2) + f (n - 3)) 70 :: Integer)
  print (maximum (pascal 50), staged 60 1, twice 55)
  let fibs = 0 : 1 : zipWith (+) fibs (tail fibs) in print (fibs !! 90 :: Integer)
