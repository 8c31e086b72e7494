{-# LANGUAGE NoTupleSections #-}
-- A default extension that a pragma has turned off.
main = print (map (,True) "ab")
