-- Two imports give different meanings to one name.
import Data.List
import Set

main = print (insert 1 [])
