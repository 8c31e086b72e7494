{-# LANGUAGE DerivingStrategies, GeneralizedNewtypeDeriving #-}
-- The `newtype` strategy on a data type.
data Age = Age Int deriving newtype Show

main = return ()
