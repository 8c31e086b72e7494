-- Derived comparisons go by constructor, then by field from the left, and stop as soon as they can.
import Data.List

data T a = A | B Int a | C { p :: a, q :: [T a] } | a :% a deriving (Eq, Ord, Show)
newtype N = N Double deriving (Eq, Ord)
data U = U deriving (Eq, Ord)

main = do
  let values = [1 :% 2, C 1 [A], B 2 0, A, B 1 9, C 1 [], 1 :% 1, B 1 3]
  print (sort values)
  print [length (filter (op (B 2 0)) values) | op <- [(==), (/=), (<), (<=), (>), (>=)]]
  print (maximum values, minimum values)
  print (B 1 undefined == B 2 (), B 1 undefined < B 2 (), A < B undefined (), compare (C () undefined) A)
  print (U == U, compare U U, N 1 < N 2, N (0 / 0) == N (0 / 0))
