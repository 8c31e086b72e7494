{-# LANGUAGE TypeApplications #-}
-- A function without a signature takes no type argument.
same x = x

main = print (same @Int 1)
