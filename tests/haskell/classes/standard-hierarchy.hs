-- A program's own instances of today's standard classes get every derived method.
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving Show

instance Functor Tree where
  fmap _ Leaf = Leaf
  fmap f (Node l x r) = Node (fmap f l) (f x) (fmap f r)
instance Foldable Tree where
  foldMap _ Leaf = mempty
  foldMap f (Node l x r) = foldMap f l <> f x <> foldMap f r
instance Traversable Tree where
  traverse _ Leaf = pure Leaf
  traverse f (Node l x r) = Node <$> traverse f l <*> f x <*> traverse f r

newtype Largest = Largest Int deriving Show
instance Semigroup Largest where Largest a <> Largest b = Largest (max a b)
instance Monoid Largest where mempty = Largest minBound

newtype Caseless = Caseless Char deriving Show
instance Eq Caseless where a == b = a <= b && b <= a
instance Ord Caseless where Caseless a <= Caseless b = fromEnum a `mod` 32 <= fromEnum b `mod` 32

main = do
  let tree = Node (Node Leaf 1 Leaf) 2 (Node Leaf 3 Leaf)
  print (sum tree, length tree, maximum tree, 2 `elem` tree, null tree, foldl (-) 0 tree, foldr1 (-) tree)
  print ('x' <$ tree, foldMap Largest tree, mconcat [Largest 1, Largest 5])
  mapM (\x -> print x >> return (x * 2)) tree >>= print
  print (sequenceA (fmap Just tree))
  print (compare (Caseless 'a') (Caseless 'A'), max (Caseless 'b') (Caseless 'B'), Caseless 'c' > Caseless 'A')
