-- Deep patterns over several types, as in the rebalancing of a red-black tree.
data Colour = R | B deriving Show
data Tree = E | T Colour Tree Int Tree deriving Show

balance B (T R (T R a x b) y c) z d = T R (T B a x b) y (T B c z d)
balance B (T R a x (T R b y c)) z d = T R (T B a x b) y (T B c z d)
balance B a x (T R (T R b y c) z d) = T R (T B a x b) y (T B c z d)
balance B a x (T R b y (T R c z d)) = T R (T B a x b) y (T B c z d)
balance colour a x b = T colour a x b

insert x tree = let T _ a y b = go tree in T B a y b
  where
    go E = T R E x E
    go t@(T colour a y b) = case compare x y of
      LT -> balance colour (go a) y b
      EQ -> t
      GT -> balance colour a y (go b)

shape (Left [(Just (), 'a' : _)]) = 1
shape (Left ((Nothing, _) : _ : [])) = 2
shape (Right (a `Pair` (b `Pair` _))) = a + b
shape _ = 0

data Pair a b = Pair a b

main = do
  print (foldr insert E [4, 1, 6, 2, 7, 5, 3, 4])
  print (map shape [Left [(Just (), "ab")], Left [(Nothing, ""), undefined], Right (Pair 3 (Pair 4 ())), Left []])
