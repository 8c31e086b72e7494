-- The operands of `:` are swapped.
append x xs = (x : xs) : x

main = print 1
