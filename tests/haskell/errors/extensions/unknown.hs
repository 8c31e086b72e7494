{-# LANGUAGE BangPaterns #-}
-- A near miss of an extension.
main = print 1
