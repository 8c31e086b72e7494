-- The places where `in` may stand, and `let` as a statement or an expression.
a = let x = 1
        y = 2
    in x + y

b = let
  x = 1
  y = 2
  in x * y

c = let x = 10
     in let y = 20
         in x + y

d =
  let x = 1 in
  let y = 2 in
  x - y

e = let f 0 = 1
        f n
          | even n = 2
          | otherwise = 3
        in map f [0, 1, 2]

main = do
  let x = 1
      y = x + 1
  let z = 3 in print z
  let w = 4
   in print w
  let p = 5; q = 6
  print (a, b, c, d, e, x, y, p, q)
