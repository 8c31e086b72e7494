-- Prefix minus has the precedence of subtraction, and always means the Prelude's `negate`.
import Prelude hiding (negate)

negate _ = "not this one"

infixl 5 <+>
a <+> b = a * 10 + b

main = do
  print (- 2 ^ 2, (-2) ^ 2, - 7 `mod` 3, (-7) `mod` 3, - 1 + 2, - 1 - 1, - 2 * 3)
  print (1 == - 1, - 1 < - 2, - 1 <+> - 2, - 1 : - 2 : [])
  print (- abs 3, - (- 3), let x = 4 in x-1, let f = 4 in f -1)
  print [-1, -2 .. -4]
  print (- if True then 1 else 2, - let y = 3 in y, - case 1 of n -> n + 1)
  print (Just (-1), [-1.5], - 1 :: Word)
  putStrLn (negate ())
