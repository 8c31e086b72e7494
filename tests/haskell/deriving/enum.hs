-- Derived `Enum` and `Bounded`.
data Day = Mon | Tue | Wed | Thu | Fri | Sat | Sun deriving (Show, Eq, Ord, Enum, Bounded)
data One = One deriving (Show, Enum, Bounded)
data Pair a = Pair Bool a deriving (Show, Bounded)
newtype Wrapped = Wrapped Char deriving (Show, Bounded)

main = do
  print ([minBound .. maxBound] :: [Day])
  print (succ Mon, pred Sun, map fromEnum [Mon, Sun], toEnum 3 :: Day)
  print ([Fri ..], [Mon, Wed ..], [Fri, Wed ..], [Sun, Sat .. Thu], [Sun .. Mon], take 3 [Tue, Tue ..])
  print ([One ..], minBound :: One, fromEnum One)
  print (minBound :: Pair Day, maxBound :: Pair (Pair ()), maxBound :: Wrapped)
