-- The context would not be on a plain variable.
data Wrap f = Wrap (f Int) deriving Show

main = print 1
