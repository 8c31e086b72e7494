-- With a signature, a function may call itself at another type, building dictionaries as it goes.
data Nested a = Flat a | Nest (Nested (a, a)) deriving (Show, Eq)

build :: Int -> a -> Nested a
build 0 x = Flat x
build n x = Nest (build (n - 1) (x, x))

leaves :: Nested a -> [a]
leaves (Flat x) = [x]
leaves (Nest n) = concat [[a, b] | (a, b) <- leaves n]

wrapped :: Show a => Int -> a -> String
wrapped 0 x = show x
wrapped n x = wrapped (n - 1) [Just x]

viaHelper :: Show a => Int -> a -> String
viaHelper n x = if n == 0 then show x else helper n x
helper n x = viaHelper (n - 1) (x, n)

main = do
  print (build 2 'x', build 3 1 == build 3 1)
  print (sum (leaves (build 8 1)))
  putStrLn (wrapped 4 ())
  putStrLn (viaHelper 3 True ++ helper 1 'c')
