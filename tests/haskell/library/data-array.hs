-- The module Data.Array: construction, laziness, instances and error messages.
import Control.Exception
import Data.Array
import Data.Foldable

-- An instance whose positions lie outside its own size.
newtype Liar = Liar Int deriving (Eq, Ord, Show)

instance Ix Liar where
  range _ = [Liar 0]
  index _ (Liar n) = n
  inRange _ _ = True

main :: IO ()
main = do
  let letters = listArray (-1, 2) "abcdef" :: Array Int Char
      grid = array ((0, 'a'), (1, 'b')) [((i, c), replicate (i + 1) c) | c <- "ba", i <- [0, 1]]
      none = listArray (1, 0) undefined :: Array Int Int
      fibonacci = listArray (0, 80) (0 : 1 : [fibonacci ! (n - 1) + fibonacci ! (n - 2) | n <- [2 ..]])
      numbers = listArray (1, 4) [8, 4, 2, 1] :: Array Int Int
  print (Just letters, grid, none, fibonacci ! 80, [showsPrec p none "" | p <- [10, 11]])
  print (bounds grid, indices grid, elems grid, assocs letters, grid ! (1, 'a'))
  print (letters // [(0, 'x'), (0, 'y')], letters, ixmap (0, 1) negate letters, fmap succ letters, 0 <$ letters)
  print (accumArray (flip (:)) [] (False, True) [(odd n, n) | n <- [1 .. 5]], accum (-) numbers [(1, 1), (1, 2)])
  print [f (-) 0 numbers | f <- [foldr, foldl, foldr', foldl']]
  print (foldr1 (-) numbers, foldl1 (-) numbers, sum numbers, maximum numbers, length grid, null none, toList letters)
  print (traverse (\n -> [n, 0]) (listArray (0, 1) [1, 2]), foldMap show numbers)
  print (none == listArray (5, 0) [], numbers == numbers, numbers == listArray (0, 3) (elems numbers))
  print (compare numbers (numbers // [(4, 2)]), compare none numbers, read (show (Just grid)) == Just grid)
  print (length (fmap undefined letters), listArray (0, 1) [undefined, 1] ! 1, listArray (0, 0) (1 : undefined))
  print (foldr const 0 (numbers // [(2, undefined)]), foldl (\_ x -> x) 0 (numbers // [(1, undefined)]))
  mapM_ attempt [numbers ! 5, listArray (0, 1) [1] ! 1, array (0, 1) [(0, 1)] ! 1, foldr1 (+) none, foldl1 (+) none]
  mapM_ attempt [length (numbers // [(0, 0)]), length (array (0, 1 :: Int) [(2, 0)]), length (grid ! (2, 'a'))]
  attempt (length (accum (\_ x -> x) numbers [(1, errorWithoutStackTrace "strict"), (1, 2)]))
  attempt (length (listArray (0, maxBound :: Int) ""))
  attempt (listArray (Liar 0, Liar 0) "a" ! Liar 3)

attempt :: Show a => a -> IO ()
attempt x = (evaluate (length (show x)) >> print x) `catch` \e -> putStrLn ("! " ++ show (e :: SomeException))
