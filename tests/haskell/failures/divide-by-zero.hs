-- Division by zero is an exception, not a signal.
main = mapM_ (print . div (6 :: Int)) [3, 2 .. 0]
