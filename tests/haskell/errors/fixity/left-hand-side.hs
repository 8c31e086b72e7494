-- The operator being defined has to be the loosest on the left.
infixl 9 +++
x : xs +++ ys = 1

main = return ()
