-- Foldable and Traversable: the instances, and how the default methods nest their operations.
import Data.Foldable
import Data.Functor.Const
import Data.Functor.Identity
import Data.Monoid
import Data.Traversable

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving Show

instance Functor Tree where
  fmap = fmapDefault

instance Foldable Tree where
  foldMap = foldMapDefault

instance Traversable Tree where
  traverse _ Leaf = pure Leaf
  traverse f (Node left x right) = Node <$> traverse f left <*> f x <*> traverse f right

newtype Stack a = Stack [a]

instance Foldable Stack where
  foldr f end (Stack xs) = foldr f end xs

-- A number that records how it was computed.
newtype Term = Term String

instance Show Term where
  show (Term text) = text

instance Num Term where
  Term a + Term b = Term ("(" ++ a ++ "+" ++ b ++ ")")
  Term a * Term b = Term ("(" ++ a ++ "*" ++ b ++ ")")
  Term a - Term b = Term ("(" ++ a ++ "-" ++ b ++ ")")
  abs = id
  signum = id
  fromInteger = Term . show

-- Equal keys show which of several elements is chosen.
data Keyed = Keyed Int Char deriving Show

instance Eq Keyed where
  Keyed a _ == Keyed b _ = a == b

instance Ord Keyed where
  compare (Keyed a _) (Keyed b _) = compare a b

describe :: Foldable t => t Term -> IO ()
describe terms = do
  print (toList terms, null terms, length terms, sum terms, product terms)
  print (foldr (-) 0 terms, foldr' (-) 0 terms, foldl (-) 0 terms, foldl' (-) 0 terms)
  print (getSum (foldMap Sum terms), getSum (foldMap' Sum terms))
  if null terms then return () else print (foldr1 (-) terms, foldl1 (-) terms)
  print (foldrM (\x y -> (show x, x - y)) 0 terms, foldlM (\x y -> (show y, x - y)) 0 terms)

tree :: [a] -> Tree a
tree [] = Leaf
tree xs = let (left, x : right) = splitAt (length xs `div` 2) xs in Node (tree left) x (tree right)

main :: IO ()
main = do
  describe [1, 2, 3]
  describe []
  describe (tree [1, 2, 3, 4])
  describe (Stack [1, 2, 3])
  mapM_ describe [Nothing, Just 1]
  mapM_ describe [Left 'a', Right 1]
  describe ('a', 1)
  describe (Const 'a')
  let keyed = zipWith Keyed [1, 2, 1, 2, 1] ['a' ..]
  print (maximum keyed, minimum keyed, maximum (tree keyed), minimum (tree keyed), maximum (Stack keyed))
  let digits = tree [1 .. 5 :: Int]
  print (elem 3 digits, notElem 3 digits, any even digits, all even digits, find even digits)
  print (and (fmap odd digits), or (fmap odd digits), concatMap show digits, concat (Just "a"), fold (fmap show digits))
  print (asum [Nothing, Just 1, Just 2], msum ["a", "bc"], asum (Stack []) :: Maybe ())
  traverse_ (putStr . show) digits >> for_ digits (putStr . show) >> forM_ (Just 6) print
  sequenceA_ [putStr "a", putStr "b"] >> sequence_ (Just (putStrLn "c"))
  print (traverse (\x -> [x, -x]) [1, 2], traverse (\x -> [x, -x]) (Just 1), sequenceA ('a', "bc"))
  print (sequence [Just 1, Nothing], mapM Just digits, sequenceA (Left 1 :: Either Int String))
  print (for [1, 2] (\x -> (show x, x)), forM (Right 1 :: Either () Int) Just, runIdentity (traverse pure "ab"))
  print (mapAccumL (\s x -> (s + x, s)) 0 digits)
  print (mapAccumR (\s x -> (s + x, s)) 0 digits)
