-- An explicit brace is never closed.
main = do { print 1; print 2
