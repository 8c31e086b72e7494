-- The module has no such name.
import Data.List (sortt, toUpper)

main = print 1
