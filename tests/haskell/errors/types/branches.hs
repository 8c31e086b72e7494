-- The branches of an `if` differ.
describe b = if b then "yes" else 'n'

main = putStrLn (describe True)
