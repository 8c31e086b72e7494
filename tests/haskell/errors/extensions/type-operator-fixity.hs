{-# LANGUAGE TypeOperators #-}
-- An operator that does not associate is chained.
infix 5 :+:
data a :+: b = L a | R b

type Three = Int :+: Bool :+: Char

main = return ()
