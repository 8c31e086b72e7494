-- An implicit block ends at any token that cannot continue it.
main = do
  print (let x = 1; y = 2 in x + y)
  print (case Just 3 of Just n -> n)
  print (case 1 of 1 -> 'a', case 2 of _ -> 'b')
  print [case n of 0 -> "zero"; _ -> "more" | n <- [0, 1]]
  print [do 1, do 2]
  print [do 1 .. do 3]
  print (if case 1 of 1 -> True then do 'y' else do 'n')
  print (case do 5 of n -> n)
  print (let a = let b = let c = 1 in c + 1 in b + 1 in a + 1)
  print (Point { px = case () of () -> 1, py = do 2 })
  print (let f x = y where y = x + 1 in f 1)
  (do putStr "a"; putStr "b") >> (do putStrLn "c")
  print [y | x <- [1, 2], let y = x * 2, y > 2]
  print [(a, b) | let a = 1; b = 2]

data Point = Point { px :: Int, py :: Int } deriving Show
