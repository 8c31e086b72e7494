-- A condition is not a `Bool`.
main = if length "abc" then print 1 else print 2
