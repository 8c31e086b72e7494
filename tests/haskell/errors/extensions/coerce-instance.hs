{-# LANGUAGE MultiParamTypeClasses #-}
-- Only the compiler makes instances of `Coercible`.
import Data.Coerce

instance Coercible Int Bool

main = return ()
