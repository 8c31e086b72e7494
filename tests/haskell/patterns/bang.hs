{-# LANGUAGE BangPatterns #-}
-- Bang patterns force their values, in arguments, alternatives and bindings.
import System.IO

total !acc [] = acc
total !acc (x : xs) = total (acc + x) xs

main = do
  print (total 0 [1 .. 1000])
  print (let f !(Just _) = 1 in f (Just undefined))
  print (let (!a, b) = (undefined, 2) in 3)
  print (let !(a, b) = (undefined, 2) in b)
  print (let !f = \x -> x in (f 1, f 2))
  print (let g ~(!x) = 4 in g undefined)
  print (let xs ! n = xs !! n in "ab" ! 1)
  !n <- return (1 + 1)
  print [x | !x <- [n, 3]]
  let !_ = errorWithoutStackTrace "forced by let" :: Int
  hPutStrLn stderr "not reached"
