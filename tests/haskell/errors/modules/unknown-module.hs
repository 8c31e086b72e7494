-- A near miss of a library module.
import Data.Lsit

main = print 1
