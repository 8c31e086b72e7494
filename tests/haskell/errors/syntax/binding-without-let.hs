-- A definition in a `do` block needs `let`.
main = do
  x = 1
  print x
