-- A byte-order mark, CRLF, a form feed and a missing last newline.
f x = x
  + 1

main = do
  print (f 1)
  putStrLn "a\
    \b"
  print 2