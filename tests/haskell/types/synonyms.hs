-- Type synonyms: with parameters, of higher kind, and used before their declaration.
type Table k v = [Entry k v]
type Entry k v = (k, v)
type List = []
type Reader r = (->) r
type Const a b = a
type Apply f a = f a
type Predicate a = a -> Bool
type Forest a = [Rose a]
data Rose a = Rose a (Forest a) deriving Show

find' :: Predicate k -> Table k v -> List v
find' p table = [v | (k, v) <- table, p k]

twoArguments :: Int -> Predicate Int
twoArguments a b = a < b

ask :: Reader r r
ask = id

first :: Const Int b -> Apply Maybe (Const Int Char)
first = Just

main :: Apply IO ()
main = do
  print (find' even [(1, "a"), (2, "b")], twoArguments 1 2, ask 'r', first 1)
  print ([Rose 1 [Rose 2 []]] :: Forest Int)
