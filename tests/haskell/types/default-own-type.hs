-- A program's own numeric type can be the default.
newtype Tally = Tally Int

default (Tally, Integer, Double)

instance Show Tally where show (Tally n) = replicate n '|'
instance Num Tally where
  fromInteger = Tally . fromInteger
  Tally a + Tally b = Tally (a + b)

main = do
  print (2 + 3)
  print (7 `div` 2, 1.5, 1 == 1)
