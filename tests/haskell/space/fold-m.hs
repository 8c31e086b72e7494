-- `foldM` with a strict step runs in constant space, in IO and in Maybe.
import Control.Monad (foldM, when)
import System.Environment (getArgs)

{-# NOINLINE numbers #-}
numbers :: Int -> [Int]
numbers n = [1 .. n]

logged :: Int -> Int -> Int -> IO Int
logged middle total x = do
  when (x == middle) (print total)
  return $! total + x

checked :: Int -> Int -> Maybe Int
checked total x = if total < 0 then Nothing else Just $! total + x

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  foldM (logged (n `div` 2)) 0 (numbers n) >>= print
  print (foldM checked 0 (numbers (n + 1)))
