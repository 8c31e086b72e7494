{-# LANGUAGE Haskell2010 #-}
-- `qualified` after the module's name.
import Data.List qualified as List

main = return ()
