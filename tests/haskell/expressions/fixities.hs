-- Fixity declarations, before or after the definition, shown by the trees that they build.
data E = L Int | E :+ E | E :^ E
infixl 6 :+
infixr 8 :^

tree (L n) = show n
tree (a :+ b) = bracket "+" (tree a) (tree b)
tree (a :^ b) = bracket "^" (tree a) (tree b)

bracket op a b = "(" ++ a ++ op ++ b ++ ")"

infixl 3 <<, `left`
(<<) = bracket "<"
left = bracket "l"
(>>>) = bracket ">"
(===) = bracket "="
(???) = bracket "?"
(%%) = bracket "%"
infixr 4 >>>
infix 2 ===
infixr %%

main = mapM_ putStrLn
  [ "a" << "b" `left` "c" << "d"
  , "a" >>> "b" >>> "c" << "d" >>> "e"
  , "a" << "b" === "c" >>> "d"
  , "a" ??? "b" ??? "c" >>> "d" ??? "e"
  , "a" %% "b" %% "c"
  , tree (L 1 :+ L 2 :^ L 3 :^ L 4 :+ L 5)
  , case L 1 :+ L 2 :+ L 3 :^ L 4 of a :+ b :^ _ -> tree a ++ tree b
  ]
