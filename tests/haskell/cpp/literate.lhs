A literate file may use the preprocessor, with its directives at the margin.

> {-# LANGUAGE CPP #-}

#define ANSWER 42

#ifdef ANSWER

> main = print ANSWER

#else

> main = print 0

#endif
