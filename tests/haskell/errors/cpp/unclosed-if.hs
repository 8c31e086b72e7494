{-# LANGUAGE CPP #-}
-- An `#if` has no `#endif`.
#if 1
main = print 1
