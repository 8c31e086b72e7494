-- The file holds a module of another name.
import Util

main = print 1
