-- `let` is used where `<-` is meant.
main = do
  let line = getLine
  putStrLn line
