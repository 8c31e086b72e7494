-- A sequence as a nested data type: polymorphic recursion through instances at every level.
import Data.List (unfoldr)

data Node a = Two !Int a a | Three !Int a a a
data Tree a = Empty | Single a | Deep !Int [a] (Tree (Node a)) [a]
newtype Item a = Item { item :: a }

class Sized a where
  size :: a -> Int

instance Sized (Item a) where size _ = 1
instance Sized a => Sized [a] where size = sum . map size
instance Sized (Node a) where
  size (Two n _ _) = n
  size (Three n _ _ _) = n
instance Sized a => Sized (Tree a) where
  size Empty = 0
  size (Single a) = size a
  size (Deep n _ _ _) = n

instance Foldable Node where
  foldr f z (Two _ a b) = f a (f b z)
  foldr f z (Three _ a b c) = f a (f b (f c z))

instance Foldable Tree where
  foldr _ z Empty = z
  foldr f z (Single a) = f a z
  foldr f z (Deep _ front middle back) = foldr f (foldr (flip (foldr f)) (foldr f z back) middle) front

items :: Foldable f => f a -> [a]
items = foldr (:) []

deep :: Sized a => [a] -> Tree (Node a) -> [a] -> Tree a
deep front middle back = Deep (size front + size middle + size back) front middle back

nodes :: Sized a => [a] -> [Node a]
nodes [] = []
nodes (a : b : rest) | length rest `elem` [0, 2] = Two (size [a, b]) a b : nodes rest
nodes (a : b : c : rest) = Three (size [a, b, c]) a b c : nodes rest

infixr 5 <|
infixl 5 |>

(<|) :: Sized a => a -> Tree a -> Tree a
a <| Empty = Single a
a <| Single b = deep [a] Empty [b]
a <| Deep _ (b : full@[_, _, _]) middle back = deep [a, b] (head (nodes full) <| middle) back
a <| Deep _ front middle back = deep (a : front) middle back

(|>) :: Sized a => Tree a -> a -> Tree a
Empty |> a = Single a
Single b |> a = deep [b] Empty [a]
Deep _ front middle [e, d, c, b] |> a = deep front (middle |> head (nodes [e, d, c])) [b, a]
Deep _ front middle back |> a = deep front middle (back ++ [a])

uncons :: Sized a => Tree a -> Maybe (a, Tree a)
uncons Empty = Nothing
uncons (Single a) = Just (a, Empty)
uncons (Deep _ [a] middle back) = Just (a, maybe (foldr (<|) Empty back) refill (uncons middle))
  where refill (node, rest) = deep (items node) rest back
uncons (Deep _ (a : front) middle back) = Just (a, deep front middle back)

glue :: Sized a => Tree a -> [a] -> Tree a -> Tree a
glue (Deep _ f m b) between (Deep _ f' m' b') = deep f (glue m (nodes (b ++ between ++ f')) m') b'
glue l@Deep {} between r = foldl (|>) l (between ++ items r)
glue l between r = foldr (<|) r (items l ++ between)

locate :: Sized a => Int -> Tree a -> (Int, a)
locate i (Single a) = (i, a)
locate i (Deep _ front middle back)
  | i < size front = among i front
  | j < size middle = let (k, node) = locate j middle in among k (items node)
  | otherwise = among (j - size middle) back
  where j = i - size front
        among k (a : rest) = if k < size a then (k, a) else among (k - size a) rest

main :: IO ()
main = do
  let rising = foldl (|>) Empty (map Item [1 .. 150 :: Int])
      both = glue rising [Item 0] (foldl (flip (<|)) Empty (items rising))
  print (size both, length both, sum (map item (items both)))
  print [item (snd (locate i both)) | i <- [0, 25 .. 300]]
  print (map item (unfoldr uncons both) == [1 .. 150] ++ 0 : [150, 149 .. 1])
