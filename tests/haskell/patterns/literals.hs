-- Literal patterns of every type; numeric ones compare with `==`.
import Data.Ratio
import Data.Word

number :: (Eq a, Num a) => a -> String
number 0 = "zero"
number (-1) = "minus one"
number 100000000000000000000 = "huge"
number _ = "other"

half 0.5 = True
half (-0.5) = True
half _ = False

word "" = 0
word "a" = 1
word ['a', 'b'] = 2
word ('a' : "bc") = 3
word ('λ' : _) = 4
word _ = 5

byte :: Word8 -> Int
byte 256 = 1
byte 0 = 2
byte (-1) = 3
byte _ = 4

main = do
  print (map number [0, -1, 10 ^ 20, 5], map number [-0.0, -1, 1e20, 0 / 0], number (0 :: Int))
  print (half 0.5, half (-1 % 2), half (0.25 :: Float))
  print (map word ["", "a", "ab", "abc", "λx", "abcd"])
  print (map byte [0, 255, 1])
  print (case -3 of { -3 -> 'y'; _ -> 'n' }, case -0.0 :: Double of { 0 -> 'y'; _ -> 'n' })
  print (case minBound :: Int of { -9223372036854775808 -> 'y'; _ -> 'n' })
