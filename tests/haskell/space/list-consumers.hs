-- `length`, `last` and `maximum` each walk a long list in constant space.
import System.Environment (getArgs)

{-# NOINLINE residues #-}
residues :: Int -> Int -> [Int]
residues modulus n = [i * 7919 `mod` modulus | i <- [1 .. n]]

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (length (residues 1009 n))
  print (last (residues 10007 n))
  print (maximum (residues 100003 n))
