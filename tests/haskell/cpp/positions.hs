{-# LANGUAGE CPP #-}
-- Directives and skipped lines leave line numbers as they are.
#define TWO_LINES 1 + \
  2
#if 0
skipped
skipped
#endif
/* A C comment
   of two lines. */
main = do
  print (TWO_LINES, __LINE__, __FILE__)
  error "at line 13"
