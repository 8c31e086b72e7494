-- The second half of a lazy pattern does not hold the first while that is consumed.
import System.Environment (getArgs)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  let (front, back) = span (< n) [1 .. n + 5 :: Int]
  print (length front)
  print (length back)
