{-# LANGUAGE TypeApplications #-}
-- More type arguments than variables.
main = print (read @Int @Bool "1")
