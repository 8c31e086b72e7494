-- Bit operations on numbers near 0, 2^63, 2^64 and 2^128, of both signs.
import Data.Bits

checksum :: [Integer] -> Integer
checksum = foldl (\hash x -> (hash * 1000003 + x) `mod` 2305843009213693951) 0

edges :: [Integer]
edges = [sign * (centre + offset) | centre <- [1, 2 ^ 63, 2 ^ 64, 2 ^ 128], offset <- [-1, 0, 1], sign <- [1, -1]]

positions :: [Int]
positions = [0, 1, 62, 63, 64, 65, 127, 128, 129, 192]

main :: IO ()
main = do
  mapM_ (\f -> print (checksum [f a b | a <- edges, b <- edges])) [(.&.), (.|.), xor]
  mapM_ (\f -> print (checksum [f a k | a <- edges, k <- positions])) [shiftL, shiftR, setBit, clearBit, complementBit]
  print (checksum [toInteger (fromEnum (testBit a k)) | a <- edges, k <- positions])
  print (checksum (map complement edges), map popCount edges)
  print (and [shiftR (shiftL a k) k == a && xor (xor a (bit k)) (bit k) == a | a <- edges, k <- positions])
