-- The forms of a left-hand side: prefix, infix, backquoted and parenthesised.
(<+>) a b = a + b
a `plus` b = a + b
(f `after` g) x = f (g x)
((f <.> g) x) y = f (g x y)
(twice f) x = f (f x)

infixr 4 +++
[] +++ ys = ys
x : xs +++ ys = x : (xs +++ ys)

Just a <|> _ = Just a
(<|>) Nothing b = b

(%%), (^^^) :: Int -> Int -> Int
((%%), (^^^)) = (mod, (^))
(one) = 1

main = do
  print (1 <+> 2 `plus` 3, (succ `after` succ) 1, (negate <.> (*)) 2 3, twice succ 0)
  print ("ab" +++ "cd", Nothing <|> Just 1, 7 %% 4, 2 ^^^ 3, one)
  putStrLn (let n + 1 = "defines plus" in () + 1)
