{-# LANGUAGE OverloadedStrings #-}
-- Nothing settles the type of the literal.
main = print (length "text")
