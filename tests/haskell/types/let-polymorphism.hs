-- Local bindings generalise over their own variables, and not over those of the enclosing function.
outer x = (pair 1, pair "s") where pair y = (x, y)

scaled x = let times y = x * fromIntegral y in times (2 :: Int) + times (3 :: Integer)

describe x = let with y = show x ++ show y in with 'a' ++ with [x]

signed :: a -> (a, Int)
signed x = (same x, same 1)
  where
    same :: a -> a
    same y = y

compareAll xs = let eq y = [y] == xs in map eq xs

main = do
  print (outer True, scaled 1.5, scaled 2, describe (), signed 'x', compareAll "a")
  let empty = []
      shown x = show x
  print (1 : empty, 'a' : empty, shown 1, shown "s")
