-- The constructor belongs to another type.
import Prelude (Maybe (Left), print)

main = print 1
