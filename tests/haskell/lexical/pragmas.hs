{-# LANGUAGE Haskell2010, BangPatterns #-}
{-# language BangPatterns #-}
{-# OPTIONS_GHC -fno-warn-missing-signatures #-}
{-# OPTIONS_HUGS -98 #-}
{-# NOBODY_KNOWS this {- nested -} one #-}
-- Pragmas that do not change a program's meaning are ignored, wherever they stand.
module Main (main) where

data P = P {-# UNPACK #-} !Int {-# NOUNPACK #-} !Int

class C a where
  op :: a -> a
  {-# MINIMAL op #-}

instance C Int where
  {-# INLINE op #-}
  op = (+ 1)

{-# INLINE double #-}
{-# SPECIALISE double :: Int -> Int #-}
double :: Num a => a -> a
double x = {-# SCC "double" #-} x + x

{-# NOINLINE old #-}
{-# DEPRECATED old "use double" #-}
old :: Int
old = 1

{-# RULES "never" forall x. double (double x) = 4 * x #-}

main = do
  let {-# INLINE f #-}
      f (P a b) = a + {-# WHATEVER #-} b
  print (f (P 1 2), double old, op old)
