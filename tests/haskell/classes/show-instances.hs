-- Hand-written `Show` instances: `showsPrec`, `show` alone, and `showList`.
data E = N Int | E :+: E | E :*: E
infixl 6 :+:
infixl 7 :*:

instance Show E where
  showsPrec d (N n) = showsPrec d n
  showsPrec d (a :+: b) = showParen (d > 6) $ showsPrec 6 a . showString " + " . showsPrec 7 b
  showsPrec d (a :*: b) = showParen (d > 7) $ showsPrec 7 a . showString " * " . showsPrec 8 b

data Bit = O | I
instance Show Bit where
  show O = "0"
  show I = "1"
  showList bits = showString "0b" . foldr ((.) . shows) id bits

instance Show (a -> b) where show _ = "<function>"

main = do
  print ((N 1 :+: N (-2)) :*: N 3 :+: N 4, Just (N 1 :+: N 2))
  print ([I, O, I], [[I], []], Just I)
  print (Just not, [id, not])
