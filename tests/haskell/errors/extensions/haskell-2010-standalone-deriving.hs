{-# LANGUAGE Haskell2010 #-}
-- A deriving declaration.
data Unit = Unit

deriving instance Show Unit

main = return ()
