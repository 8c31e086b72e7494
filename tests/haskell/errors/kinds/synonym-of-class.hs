-- A synonym cannot stand for a class.
type S = Show

main = return ()
