-- Huffman coding with a leftist heap, packed into bytes and back.
import Data.Bits
import Data.List
import Data.Maybe (fromJust)
import Data.Word
import Numeric (showHex)

data Heap a = Empty | Heap Int a (Heap a) (Heap a)
data Code = Leaf Char | Fork Code Code deriving (Eq, Ord)

rank :: Heap a -> Int
rank Empty = 0
rank (Heap r _ _ _) = r

instance Ord a => Semigroup (Heap a) where
  Empty <> h = h
  h <> Empty = h
  h@(Heap _ x l r) <> g@(Heap _ y _ _)
    | y < x = g <> h
    | rank l >= rank merged = Heap (rank merged + 1) x l merged
    | otherwise = Heap (rank l + 1) x merged l
    where merged = r <> g

instance Ord a => Monoid (Heap a) where
  mempty = Empty

singleton' :: a -> Heap a
singleton' x = Heap 1 x Empty Empty

pop :: Ord a => Heap a -> Maybe (a, Heap a)
pop Empty = Nothing
pop (Heap _ x l r) = Just (x, l <> r)

build :: String -> Code
build = go . foldMap (\run -> singleton' (length run, Leaf (head run))) . group . sort
  where
    go heap = case fromJust (pop heap) of
      ((m, a), rest) | Just ((n, b), others) <- pop rest -> go (singleton' (m + n, Fork a b) <> others)
                     | otherwise -> a

table :: Code -> [(Char, [Bool])]
table (Leaf c) = [(c, [])]
table (Fork l r) = [(c, side : bits) | (side, tree) <- [(False, l), (True, r)], (c, bits) <- table tree]

decode :: Code -> [Bool] -> String
decode root = walk root
  where
    walk (Leaf c) bits = c : walk root bits
    walk _ [] = []
    walk (Fork l r) (b : bits) = walk (if b then r else l) bits

pack :: [Bool] -> [Word8]
pack [] = []
pack bits = foldl' push 0 (take 8 (bits ++ repeat False)) : pack (drop 8 bits)
  where push w b = w `shiftL` 1 .|. fromIntegral (fromEnum b)

unpack :: [Word8] -> [Bool]
unpack bytes = [testBit w i | w <- bytes, i <- [7, 6 .. 0]]

main :: IO ()
main = do
  let text = "she sells sea shells by the sea shore, and the shells she sells are surely seashells"
      code = build text
      codes = table code
      bytes = pack (concatMap (fromJust . (`lookup` codes)) text)
  mapM_ (\(c, bits) -> putStrLn (show c ++ " " ++ map (("01" !!) . fromEnum) bits)) (sortOn (length . snd) codes)
  putStrLn (unwords [showHex w "" | w <- bytes])
  print (length text, length bytes, text `isPrefixOf` decode code (unpack bytes))
