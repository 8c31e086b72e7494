-- Tuples of many sizes, and the prefix forms of built-in constructors and types.
pair :: (,) Int ([] Char)
pair = (,) 1 "a"

apply :: (->) a b -> a -> b
apply f = f

main = do
  print (pair, (,,) 1 2 3, (), zipWith3 (,,) [1] "a" [()], apply succ 1)
  print (case (1, 2) of (,) a b -> a + b, case "ab" of (:) c _ -> c)
  let wide = (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)
  print (wide, wide == wide, compare wide wide)
  print (case (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20) of
           (a, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, t) -> a + t)
  print (fmap (+ 1) (1, 2), ((((1)))), ( , ) 1 2, [ ] :: [( )])
