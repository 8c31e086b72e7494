-- Left and right sections of operators, backquoted names and constructors.
data P = Int :* Int deriving Show

main = do
  print (map (2 ^) [1, 2, 3], map (^ 2) [1, 2, 3])
  print ((`div` 2) 9, (9 `div`) 2, (subtract 1) 5, (5 -) 1, (- 1))
  print ((: []) 1, (1 :) [], (:) 1 [], (:* 1) 2, (1 :*) 2, (:*) 1 2)
  print ((1 + 2 +) 3, (+ 2 * 3) 1, (2 * 3 +) 1, (++ "b" ++ "c") "a", (- 1 +) 3, (== - 1) (-1))
  print (($ 3) (+ 1), (. (+ 1)) (* 2) 3, ((+ 1) .) (* 2) 3, ((.) . (.)) negate (+) 1 2)
  print ((+ if True then 1 else 2) 1, ($ \x -> x + 1) ($ 1), (* let y = 2 in y) 4)
  print ((`seq` 1) (undefined `const`), (`seq` 2) (`const` undefined))
