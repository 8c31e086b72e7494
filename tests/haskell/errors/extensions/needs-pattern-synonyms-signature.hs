-- A synonym with a signature, in one direction.
pattern Head :: a -> [a]
pattern Head x <- x : _

main = return ()
