-- Partial application, extra arguments, and functions held in data.
add3 a b c = a + b + c
choose b = if b then (+) else \x -> let y = x * x in \z -> y - z
data T = T Int Char Bool deriving Show
many a b c d e f g h i j k l = [a, b, c, d, e, f, g, h, i, j, k, l]

main = do
  print (map ($ 3) (zipWith add3 [1, 2] [10, 20]))
  print (choose True 1 2, choose False 3 4, id id id succ 1, const id () succ 1)
  print (map ($ True) (map (T 1) "ab"))
  print (foldr (.) id [(+ 1), (* 2), subtract 3] 10)
  print (let p = many 1 2 3 4 5; q = p 6 7 8 in q 9 10 11 12)
  print (uncurry (flip (curry fst)) (1, 2))
