-- Literals, negation and sequences at a program's own numeric types.
data Dual = Dual Double Double deriving (Show, Eq)

instance Num Dual where
  fromInteger n = Dual (fromInteger n) 0
  Dual a a' + Dual b b' = Dual (a + b) (a' + b')
  Dual a a' * Dual b b' = Dual (a * b) (a * b' + a' * b)
  negate (Dual a a') = Dual (negate a) (negate a')
  abs d = d * signum d
  signum (Dual a _) = Dual (signum a) 0

instance Fractional Dual where
  fromRational r = Dual (fromRational r) 0
  recip (Dual a a') = Dual (recip a) (- a' / (a * a))

newtype Syntax = Syntax String
instance Num Syntax where
  fromInteger n = Syntax ("integer " ++ show n)
  negate (Syntax s) = Syntax ("negate (" ++ s ++ ")")
instance Fractional Syntax where fromRational r = Syntax ("rational " ++ show r)

newtype Even = Even Int deriving Show
instance Enum Even where
  toEnum n = Even (2 * n)
  fromEnum (Even n) = n `div` 2

main = do
  print ((\x -> 3 * x ^ 2 - 0.5 / x) (Dual 2 1), sum [1, 2.5, -1 :: Dual])
  mapM_ (\(Syntax s) -> putStrLn s) [1, -1, 1.50, -2e3, 1e-2, 99999999999999999999]
  print ([Even 2 .. Even 8], take 2 [Even 0, Even 6 ..], succ (Even 4))
