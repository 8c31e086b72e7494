-- When the message of an error itself fails, the inner error is reported.
main = do
  putStrLn "start"
  error (error "inner")
