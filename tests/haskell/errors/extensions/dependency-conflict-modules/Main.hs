{-# LANGUAGE MultiParamTypeClasses #-}
-- An instance conflicts with an imported one.
import Class

instance Container Bool Char

main = return ()
