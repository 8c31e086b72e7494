-- An exception that an action raises is not overtaken by one from an argument that only the other path needs.
import Control.Exception
import Control.Monad
import System.Environment
import System.Exit

search :: IO Int -> Int -> Int -> Int -> IO Int
search failure n divisor quotient
  | divisor == 0 = failure
  | quotient > n = search failure (n + 1) divisor quotient
  | otherwise = return n

total :: Int -> Int -> Int -> IO Int
total 0 _ sofar = return $! sofar
total n divisor sofar = do
  when (divisor == 0) (throwIO Underflow)
  total (n - 1) divisor (sofar + 100 `div` divisor)

attempt :: IO Int -> IO ()
attempt action = (action >>= print) `catch` \e -> print (e :: SomeException)

main :: IO ()
main = do
  zero <- length <$> getArgs
  attempt (search (throwIO Overflow) 3 zero (1 `div` zero))
  attempt (search (fail "zero") 3 zero (2 `div` zero))
  attempt (search exitFailure 3 zero (3 `div` zero))
  attempt (total 3 zero (4 `div` zero))
