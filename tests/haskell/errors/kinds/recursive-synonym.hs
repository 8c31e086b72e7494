-- Synonyms may not form a cycle.
type Forest = [Tree]
type Tree = (Int, Forest)

main = print 1
