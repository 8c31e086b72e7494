{-# LANGUAGE Haskell2010, TupleSections #-}
-- With the default extensions off, their syntax is free for other uses, and one can be turned on again.
forall, pattern, b101 :: Int
forall = 1
pattern = 2
b101 = 3

-- This defines an operator.
(!) :: [a] -> Int -> a
xs ! n = xs !! n

two :: Int -> Int -> (Int, Int)
two a b = (a, b)

main :: IO ()
main = print (forall + pattern, "abc" ! 1, two 0 b101, map (,()) "t")
