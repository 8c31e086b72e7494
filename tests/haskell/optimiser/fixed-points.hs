-- A result that `fixST` or `fixIO` puts off is not read before it has been written.
import Control.Exception
import Control.Monad.ST
import Data.STRef
import System.IO

{-# NOINLINE stored #-}
stored :: Int -> Int
stored n = runST (do
  cell <- newSTRef (0, 0)
  (_, b) <- fixST (\later -> let pair = (n, fst later + 1) in writeSTRef cell pair >> return pair)
  return $! b + 1)

{-# NOINLINE knot #-}
knot :: Int -> IO Int
knot n = do
  (a, b) <- fixIO (\later -> return (n, fst later + 1))
  return $! a * b

attempt :: IO Int -> IO ()
attempt action = try action >>= putStrLn . either (\e -> show (e :: SomeException)) show

main :: IO ()
main = do
  attempt (evaluate (stored 4))
  attempt (knot 6)
  attempt (fmap (sum . take 5) (fixIO (\xs -> return (1 : map (* 2) xs))))
