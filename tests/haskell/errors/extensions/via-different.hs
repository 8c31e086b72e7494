{-# LANGUAGE DerivingVia #-}
-- The `via` type has another representation.
newtype Age = Age Int deriving Show via Double

main = return ()
