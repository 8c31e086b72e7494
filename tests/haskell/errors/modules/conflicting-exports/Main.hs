-- Two exported entities have one name.
import Lists

main = print 1
