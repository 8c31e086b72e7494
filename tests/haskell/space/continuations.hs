-- A loop in continuation-passing style, whose calls are all to unknown functions, runs in constant space.
import System.Environment (getArgs)

type Cont a = (a -> String) -> String

{-# NOINLINE add #-}
add :: Int -> Int -> Cont Int
add a b k = k $! a + b

{-# NOINLINE isZero #-}
isZero :: Int -> Cont Bool
isZero n k = k $! n == 0

triangle :: Int -> Int -> Cont Int
triangle n total k =
  isZero n $ \finished ->
    if finished
      then k total
      else add total n $ \total' -> add n (-1) $ \n' -> triangle n' total' k

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  putStrLn (triangle n 0 show)
