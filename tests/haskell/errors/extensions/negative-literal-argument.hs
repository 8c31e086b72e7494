{-# LANGUAGE NegativeLiterals #-}
-- The number is an argument, not a subtraction.
main = print (length "ab" -1)
