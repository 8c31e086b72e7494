-- Pattern bindings are lazy and recursive, at the top level and locally.
(evens, odds) = (0 : map (+ 1) odds, map (+ 1) evens)
[a, b, c] = "xyz"
first : _ = [10 ..]
Just never = Nothing :: Maybe Int
_ = undefined :: Int

size :: Int
(size, label) = (length label, "label")

(identity, constant) = (\x -> x, \x _ -> x)

main = do
  print (take 3 evens, take 3 odds, [c, b, a], first, size)
  print (identity 1, identity 'a', constant True (), constant "s" 1)
  print (let (q, r) = 17 `divMod` 5; x : y : _ = [q, r] in x * y)
  print (let (_, _) = undefined; True = False; 1 = 2; [] = [1] in "unforced")
  print (let (x, y) | a == 'x' = (1, x + 1) | otherwise = (0, 0) in y)
  print (let (f, n) = (reverse, 1) in (f "ab", f [True, False], n))
