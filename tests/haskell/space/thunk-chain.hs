-- Thunks that each end by entering the next pile up no update frames.
import System.Environment (getArgs)

{-# NOINLINE choose #-}
choose :: Bool -> a -> a -> a
choose condition yes no = if condition then yes else no

-- The recursive call is an argument, and so a thunk, which `choose` enters as its last act.
{-# NOINLINE countDown #-}
countDown :: Int -> String
countDown n = choose (n == 0) "done" (countDown (n - 1))

{-# NOINLINE orElse #-}
orElse :: Maybe a -> Maybe a -> Maybe a
orElse Nothing other = other
orElse found _ = found

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  putStrLn (countDown n)
  print (foldr orElse Nothing [if i == n then Just i else Nothing | i <- [1 ..]])
