-- The inner `a` is not the outer one.
pairs :: a -> [b] -> [(a, b)]
pairs x = map pair
  where
    pair :: b -> (a, b)
    pair y = (x, y)

main = print 1
