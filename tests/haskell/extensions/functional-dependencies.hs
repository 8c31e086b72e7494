{-# LANGUAGE FlexibleContexts, FlexibleInstances, FunctionalDependencies, ScopedTypeVariables #-}
-- Dependencies settle types: by an instance, a given context, another wanted constraint or a superclass.
import Data.Char (chr, ord)
import Data.IORef
import Data.List (insert)

class Container c e | c -> e where
  empty :: c
  add :: e -> c -> c
  items :: c -> [e]

newtype Sorted a = Sorted [a]
newtype Letters = Letters Integer

instance Container [a] a where
  empty = []
  add = (:)
  items = id

instance Ord a => Container (Sorted a) a where
  empty = Sorted []
  add x (Sorted xs) = Sorted (insert x xs)
  items (Sorted xs) = xs

instance Container Letters Char where
  empty = Letters 0
  add c (Letters n) = Letters (n * 256 + toInteger (ord c))
  items (Letters 0) = []
  items (Letters n) = chr (fromInteger (n `mod` 256)) : items (Letters (n `div` 256))

-- The element type is in the context alone.
size :: Container c e => c -> Int
size = length . items

display :: (Container c e, Show e) => c -> String
display = show . items

convert :: (Container c e, Container d e) => c -> d
convert = foldr add empty . items

-- Inferred: both elements have one type.
addTwo x y c = add x (add y c)

-- Inferred: a constraint on a variable that only the dependency reaches.
total c = fromIntegral (sum (items c)) + (0 :: Double)

class Container c e => Queue c e where
  front :: c -> Maybe e
  front c = case items c of { [] -> Nothing; x : _ -> Just x }

instance Ord a => Queue (Sorted a) a

isEmpty :: Queue c e => c -> Bool
isEmpty c = null (items c) && maybe True (const False) (front c)

class Multiply a b c | a b -> c where
  (.*) :: a -> b -> c

data Vector = Vector Int Int deriving Show
data Matrix = Matrix Vector Vector deriving Show

instance Multiply Int Int Int where (.*) = (*)
instance Multiply Int Vector Vector where k .* Vector x y = Vector (k .* x) (k .* y)
instance Multiply Vector Vector Int where Vector a b .* Vector c d = a .* c + b .* d
instance Multiply Matrix Vector Vector where Matrix r s .* v = Vector (r .* v) (s .* v)

-- The type in the middle is in the context alone.
triple :: (Multiply a b ab, Multiply ab c r) => a -> b -> c -> r
triple a b c = (a .* b) .* c

class Isomorphic a b | a -> b, b -> a where
  to :: a -> b
  from :: b -> a

instance Isomorphic Bool (Maybe ()) where
  to b = if b then Just () else Nothing
  from = (== Just ())

instance Isomorphic Char Int where { to = ord; from = chr }

class Split a b c | a -> b c where
  split :: a -> (b, c)

instance Split (a, b) a b where split = id
instance Split Double Integer Double where split = properFraction

-- Nothing on the left: there is one such type in the whole program.
class Setting a | -> a where
  setting :: a

instance Setting String where setting = "only"

class Monad m => Reference m r | m -> r where
  new :: a -> m (r a)
  fetch :: r a -> m a
  store :: r a -> a -> m ()

instance Reference IO IORef where { new = newIORef; fetch = readIORef; store = writeIORef }

count :: Reference m r => Int -> m Int
count n = do
  cell <- new 0
  let bump k = fetch cell >>= store cell . (+ k)
  mapM_ bump [1 .. n]
  fetch cell

scoped :: forall c e. (Container c e, Num e) => c -> e
scoped c = go (items c)
  where
    go :: [e] -> e
    go = sum

restricted = items (Letters 0x6261)

main :: IO ()
main = do
  print (size "four", display (add 2 (add 3 empty) :: Sorted Double))
  putStrLn (display (convert "banana" :: Sorted Char) ++ display (convert "kiwi" :: Letters))
  print (items (addTwo 'a' 'b' (Letters 0)), addTwo 1 2 [3.5], total [1, 2, 3 :: Int])
  print (front (add 5 (Sorted [7 :: Double])), isEmpty (Sorted ""), scoped (Sorted [1.5, 2]))
  let v = Vector 1 2
      m = Matrix v (Vector 3 4)
  print (m .* (m .* v), (v .* v) .* v, triple m v v, triple v v v)
  print (to True, from (Just ()), to 'a' + 1, from (to 'a' + 1), from (98 :: Int))
  print (split (2.5 :: Double), fst (split ('x', ())))
  print (length setting, restricted)
  print setting
  count 10 >>= print
