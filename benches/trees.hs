{-# LANGUAGE BangPatterns #-}
-- Trees: builds and walks many short-lived lazy binary trees.

data Tree = Leaf | Node Tree !Int Tree

build :: Int -> Int -> Tree
build 0 !_ = Leaf
build depth label = Node (build (depth - 1) (2 * label)) label (build (depth - 1) (2 * label + 1))

mirror :: Tree -> Tree
mirror (Node left label right) = Node (mirror right) label (mirror left)
mirror Leaf = Leaf

weigh :: Tree -> Int
weigh (Node left label right) = weigh left - weigh right + label
weigh Leaf = 1

rounds :: Int -> Int -> Int
rounds 0 !total = total
rounds n !total = let tree = build 14 n in rounds (n - 1) (total + weigh tree + weigh (mirror tree))

main :: IO ()
main = putStrLn ("Int# " ++ show (rounds 1000 0) ++ "#")
