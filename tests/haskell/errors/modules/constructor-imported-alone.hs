-- A constructor is imported with its type.
import Data.Maybe (Just)

main = print 1
