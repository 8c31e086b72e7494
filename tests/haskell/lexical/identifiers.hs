-- Primes, underscores, and special words that are not reserved.
data T' = T'T | T_1 deriving Show

as = 1
qualified = 2
hiding = 3
forall = 4
export = 5
ccall = 6
safe = 7
family = 8
pattern = 9
role = 10
stock = 11
via = 12
rec = 13
mdo = 14
proc = 15
static = 16

main = do
  let x' = 1; x'' = 2; x'y = 3; _x = 4; __ = 5; _1 = 6; a'b' = 7
      iff = 8; let' = 9; do_ = 10; wherever = 11; in1 = 12
  print [x', x'', x'y, _x, __, _1, a'b', iff, let', do_, wherever, in1]
  print [as, qualified, hiding, forall, export, ccall, safe, family, pattern, role, stock, via, rec, mdo, proc, static]
  print (T'T, T_1, let f' c = [c] in f' 'a', id 'b')
