-- Recursive functions that swap, wrap, drop and hand on their function arguments.
data Tree = Leaf Int | Node Tree Tree

alternate :: (Int -> Int) -> (Int -> Int) -> [Int] -> [Int]
alternate _ _ [] = []
alternate f g (x : xs) = f x : alternate g f xs

ping, pong :: (Int -> Int) -> (Int -> Int) -> Int -> Int
ping f g n = if n == 0 then f 1 else g (pong f g (n - 1))
pong f g n = if n == 0 then g 1 else f (ping (f . g) f (n - 1))

doubling :: (Int -> Int) -> Int -> Int
doubling f 0 = f 0
doubling f n = f n + doubling (f . f) (n - 1)

resetting :: (Int -> Int) -> Int -> Int
resetting f n = if n == 0 then 0 else f n + (if even n then resetting f (n - 1) else resetting negate (n - 1))

ignoring :: (Int -> Int) -> Int -> Int -> Int
ignoring f unused n = if n == 0 then f 0 else ignoring f (f unused) (n - 1)

foldTree :: (Int -> a) -> (a -> a -> a) -> Tree -> a
foldTree leaf _ (Leaf x) = leaf x
foldTree leaf node (Node l r) = node (foldTree leaf node l) (foldTree leaf (flip node) r)

grow :: Int -> Tree
grow n = if n < 2 then Leaf n else Node (grow (n - 1)) (grow (n - 2))

tak :: Int -> Int -> Int -> Int
tak x y z = if y >= x then z else tak (tak (x - 1) y z) (tak (y - 1) z x) (tak (z - 1) x y)

main :: IO ()
main = do
  print (alternate succ negate [1 .. 5], alternate negate negate [1 .. 3], alternate (* 2) undefined [4])
  print (map (ping succ (* 2)) [0 .. 6], map (pong negate succ) [0 .. 6])
  print (doubling succ 8, map (resetting succ) [0 .. 5], ignoring succ undefined 9)
  print (foldTree id (-) (grow 9), foldTree show (++) (grow 6), foldTree (+) (.) (grow 7) 0, tak 9 6 3)
