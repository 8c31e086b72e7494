-- Clauses match from top to bottom and from left to right, forcing no more than that needs.
f _ False True = 1
f False True _ = 2
f True _ False = 3
f _ _ _ = 4

g [] _ = "first"
g _ [] = "second"
g (_ : _) (_ : _) = "third"

h (Just 1, _) = 'a'
h (_, 'x') = 'b'
h (Nothing, _) = 'c'
h _ = 'd'

main = do
  print [f a b c | a <- [False, True], b <- [False, True], c <- [False, True]]
  print (f undefined False True, f False True undefined)
  print (g [] undefined, g [undefined] [], g (undefined : undefined) (undefined : undefined))
  print [h (Just 1, undefined), h (Just 2, 'x'), h (Nothing, 'y'), h (Just 2, 'y')]
  print (case undefined of _ -> 1, case undefined of x -> 2)
  print (case 'b' : undefined of { "abc" -> 1; _ -> 2 })
  print (case (1, undefined) of { (2, True) -> 1; _ -> 2 })
