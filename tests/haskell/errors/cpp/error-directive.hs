{-# LANGUAGE CPP #-}
-- `#error` stops the compilation with its text.
#ifndef SIZE
#error SIZE must be defined
#endif
main = print 1
