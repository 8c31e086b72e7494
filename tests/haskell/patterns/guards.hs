-- Boolean, pattern and `let` guards, falling through to later clauses.
classify table key
  | Just v <- lookup key table, v > 0, let w = v * 2, w < 10 = "small " ++ show w
  | Just 0 <- lookup key table = "zero"
classify [] _ | False = "never"
classify table key
  | [_] <- table = "single"
  | (k, _) : _ <- table, k < key, n <- length table = "after " ++ show n
classify _ _ = "none"

nested x y = case x of
  Just a | a > 0 -> case y of
                      Just b | b > a -> "inner"
                      _ -> "inner default"
         | a == 0, Nothing <- y -> "zero"
  _ | Just _ <- y -> "outer"
    | otherwise -> "last"

value | False = 1 | let = 2

main = do
  let table = [(1, 2), (2, 0), (3, 50)]
  mapM_ putStrLn (map (classify table) [0 .. 4] ++ [classify [] 1, classify [(1, -1)] 1])
  mapM_ putStrLn [nested x y | x <- [Just 1, Just 0, Nothing], y <- [Just 2, Nothing]]
  print value
  print (let f x | x <- x + 1, x <- x * 2 = x in f 3)
