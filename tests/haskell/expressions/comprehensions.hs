-- List comprehensions with generators, guards, `let`, failing patterns and shadowing.
main = do
  print [(x, y) | x <- [1 .. 4], y <- [x .. 4], x + y == 5]
  print [x | Just x <- [Just 1, Nothing, Just 3]]
  print [x | (x, True) <- zip "abc" (cycle [True, False])]
  print [x | x <- [[1, 2], [3]], x <- x, x <- [x, x * 10]]
  print ([1 | True], [1 | False], [() | _ <- "ab", 'a' <- "aba"])
  print [[y | y <- [1 .. x]] | x <- [0 .. 3]]
  print [(f 1, f 'a') | let f z = [z]]
  print [x | x <- [1 .. 5], let y = x * x in y > 9]
  print (take 4 [n * n | n <- [1 ..], odd n])
  print (length [() | ~(Just _) <- [Nothing, undefined]])
