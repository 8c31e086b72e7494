-- A list is made as far as it is needed.

from :: Int -> [Int]
from n = n : from (n + 1)

numbers :: [Int]
numbers = from 1

main :: IO ()
main = print (numbers !! 2)
