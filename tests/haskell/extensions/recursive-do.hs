{-# LANGUAGE RecursiveDo #-}
-- `rec` ties a knot, and `mdo` ties the smallest ones that it can.
import Control.Monad.State
import Data.IORef

data Ring = Ring Int (IORef Ring)

ones :: Maybe [Int]
ones = do
  rec xs <- Just (1 : map negate xs)
  return (take 4 xs)

shares :: [Int] -> State Int [Int]
shares xs = mdo
  parts <- forM xs $ \x -> modify (+ x) >> return (100 * x `div` total)
  total <- get
  return parts

main :: IO ()
main = mdo
  size <- return 3
  print size
  let first = Ring 1 next
  next <- newIORef (Ring 2 back)
  back <- newIORef first
  -- These would not end if they were inside the knot.
  Ring second more <- readIORef next
  Ring third _ <- readIORef more
  print (second, third, ones, runState (shares [1, 3, 6]) 0)
  rec let evens = 0 : map (+ 1) odds
      odds <- return (map (+ 1) evens)
      rec alone <- return ('a' : alone)
  print (take size evens, take size odds, take size alone)
