{-# LANGUAGE DerivingStrategies #-}
-- The compiler has no rule of its own for `Num`.
newtype Age = Age Int deriving stock Num

main = return ()
