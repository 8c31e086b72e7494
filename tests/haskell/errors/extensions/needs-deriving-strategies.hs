-- A strategy in a deriving clause.
newtype Age = Age Int deriving stock Show

main = return ()
