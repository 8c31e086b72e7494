-- The collector selects fields of evaluated constructors, so the second half of a pair does not keep the first.
import System.Environment (getArgs)

{-# NOINLINE numbers #-}
numbers :: Int -> [Int]
numbers n = [1 .. n]

{-# NOINLINE text #-}
text :: Int -> String
text n = replicate n 'x' ++ "\nshort\n"

-- Holds the second half, as a bare selection, while it walks the first.
{-# NOINLINE report #-}
report :: Show a => [a] -> [a] -> IO ()
report front back = print (length front) >> print back

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  uncurry report (span (<= n) (numbers (n + 3)))
  let (line, rest) = break (== '\n') (text (n + 1))
  report line rest
