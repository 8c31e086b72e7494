-- The inner comment is closed, but not the outer.
main = print 1
{- outer {- inner -}
other = 1
