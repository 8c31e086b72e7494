-- The rest of the result of `lines` does not keep a long line that is being consumed.
import System.Environment (getArgs)

{-# NOINLINE text #-}
text :: Int -> String
text n = replicate n 'x' ++ "\nshort\n"

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (map length (lines (text n)))
