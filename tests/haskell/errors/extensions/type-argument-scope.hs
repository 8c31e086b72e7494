{-# LANGUAGE TypeApplications #-}
-- A variable in a type argument must be in scope.
parse :: Read a => String -> a
parse = read @a

main = return ()
