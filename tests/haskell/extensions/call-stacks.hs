{-# LANGUAGE RankNTypes #-}
-- `HasCallStack` may stand in any context, and needs no caller to supply it.
import Control.Exception
import GHC.Stack (HasCallStack)

first :: HasCallStack => [a] -> a
first (x : _) = x
first [] = error "first: empty"

total :: (HasCallStack, Num a) => [[a]] -> a
total = sum . map inner
  where
    inner :: HasCallStack => [b] -> b
    inner = first

constant :: HasCallStack => Int
constant = first [7]

class Partial f where
  extract :: HasCallStack => f a -> a

instance Partial Maybe where extract = maybe (error "extract: nothing") id

apply :: (HasCallStack => Int -> Int) -> Int
apply f = f 1

main :: HasCallStack => IO ()
main = do
  print (first "a", total [[1], [2.5]], constant, extract (Just 1), apply (first . pure), map first ["x"])
  print (first "") `catch` \(ErrorCall message) -> putStrLn message
  print (extract Nothing :: Int) `catch` \(ErrorCall message) -> putStrLn message
