{-# LANGUAGE DuplicateRecordFields #-}
-- Nothing says which of the two selectors is meant.
data Person = Person {name :: String}
data Pet = Pet {name :: String}

main = putStrLn (name (Pet "Rex"))
