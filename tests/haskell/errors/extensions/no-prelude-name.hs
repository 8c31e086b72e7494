{-# LANGUAGE NoImplicitPrelude #-}
-- Nothing of the Prelude is in scope.
import System.IO (print)

main = print (not True)
