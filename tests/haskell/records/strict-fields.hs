-- A strict field is forced with its constructor, however that is applied.
data P = P !Int Int deriving Show
data V = V { x, y :: !Double, z :: !Float, c :: !Char, rest :: ![Int] } deriving (Show, Eq, Ord)
data List a = Nil | !a :> !(List a) deriving Show
infixr 5 :>

main = do
  print (case P 1 undefined of P n _ -> n)
  print (P undefined `seq` "a partial application is a value")
  print (zipWith P [1, 2] [3, 4])
  let v = V { x = 1.5, y = -2, z = 0.25, c = 'c', rest = 1 : undefined }
  print (x v + y v, z v, c v, head (rest v))
  print (v { rest = [], y = 0 }, v < v { x = 2 })
  print (foldr (:>) Nil "abc")
  print (v { z = errorWithoutStackTrace "the update forces it" } `seq` ())
