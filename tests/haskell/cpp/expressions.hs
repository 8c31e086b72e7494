{-# LANGUAGE CPP #-}
-- The arithmetic of `#if`, where an unknown name is zero.
#define A 2
#define B (A + 1)
#define AT_LEAST(n) (B >= (n))

main = do
#if A * B == 6 && B - A == 1 && 7 / A == 3 && 7 % A == 1
  print 1
#endif
#if defined A && !defined(C) && (C || A > 1)
  print 2
#endif
#if UNKNOWN == 0 && -1 < 0 && 0x10 == 16 && (1 << 3) == 8 && (6 & 3 | 8) == 10
  print 3
#endif
#if AT_LEAST(3) && !AT_LEAST(4) && (A != 2 ? 0 : 1)
  print 4
#endif
#if 1 + 2 * 3 == 9 || \
    A <= 1
  print "wrong"
#endif
