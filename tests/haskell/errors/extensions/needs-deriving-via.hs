-- `via` in a deriving clause.
newtype Age = Age Int deriving Show via Int

main = return ()
