{-# LANGUAGE GeneralizedNewtypeDeriving #-}
-- The type inside lacks the instance.
newtype Name = Name String deriving Num

main = return ()
