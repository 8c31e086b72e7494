-- Braces cannot leave out a strict field, even one that has no label.
data T = A !Int
x = A {}

main = return ()
