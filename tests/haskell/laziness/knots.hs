-- Circular programs, which use their own results.
data Tree = Leaf Int | Fork Tree Tree deriving Show

replaceByMinimum tree = result
  where
    (result, least) = go tree
    go (Leaf n) = (Leaf least, n)
    go (Fork l r) = let (l', a) = go l; (r', b) = go r in (Fork l' r', min a b)

data Ring = Ring { previous :: Ring, value :: Char, next :: Ring }

ring xs = first
  where
    (first, final) = link final xs first
    link before [] after = (after, before)
    link before (y : ys) after = let this = Ring before y rest; (rest, end) = link this ys after in (this, end)

loeb fs = xs where xs = map ($ xs) fs

main = do
  print (replaceByMinimum (Fork (Leaf 3) (Fork (Leaf 1) (Leaf 2))))
  print [map value (take 7 (iterate step (ring "abc"))) | step <- [next, previous]]
  print (loeb [(!! 1), const 5, \xs -> head xs + xs !! 3, length])
