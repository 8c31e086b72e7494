-- A literal pattern uses the program's own `fromInteger` and `==`, from the first clause on.
newtype Mod3 = Mod3 Integer

instance Eq Mod3 where Mod3 a == Mod3 b = (a - b) `mod` 3 == 0
instance Num Mod3 where
  fromInteger = Mod3
  negate (Mod3 a) = Mod3 (negate a)
  Mod3 a + Mod3 b = Mod3 (a + b)

name :: Mod3 -> String
name 3 = "three"
name 0 = "never"
name (-1) = "minus one"
name 1 = "one"

data Anything = Anything
instance Eq Anything where _ == _ = True
instance Num Anything where fromInteger _ = undefined

main = do
  print (map name [0, 1, 2, 2 + 2])
  print (case undefined :: Anything of { 7 -> "not forced"; _ -> "no" })
