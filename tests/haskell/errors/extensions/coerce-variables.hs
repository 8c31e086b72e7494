-- Nothing says that two variables have one representation.
import Data.Coerce

convert :: a -> b
convert = coerce

main = return ()
