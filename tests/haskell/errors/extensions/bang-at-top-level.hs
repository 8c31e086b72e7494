{-# LANGUAGE BangPatterns #-}
-- A binding at the top level cannot be strict.
!limit = 10 :: Int

main = return ()
