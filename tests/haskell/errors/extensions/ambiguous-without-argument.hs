{-# LANGUAGE AllowAmbiguousTypes #-}
-- Only a type argument can choose the instance.
class Named a where name :: String

instance Named Int where name = "Int"

main = putStrLn name
