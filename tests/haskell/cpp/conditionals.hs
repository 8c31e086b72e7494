{-# LANGUAGE CPP #-}
-- `#if`, `#ifdef`, `#ifndef`, `#elif` and `#else`, nested and inside a layout block.
#define PRESENT
#define LEVEL 3

main = do
#ifdef PRESENT
  putStrLn "present"
#  ifdef ABSENT
  putStrLn "absent"
#  elif LEVEL == 2
  putStrLn "two"
#  elif LEVEL == 3
  putStrLn "three"
#  else
  putStrLn "other"
#  endif
#else
  this is not Haskell (
#endif
#ifndef ABSENT
  putStrLn "not absent"
#endif
#if 0
#error never reached
#if 1
  putStrLn "inside a dead branch"
#else
  putStrLn "also dead"
#endif
#endif /* a comment */
#undef PRESENT
#if !defined(PRESENT)
  putStrLn "undefined again"
#endif
