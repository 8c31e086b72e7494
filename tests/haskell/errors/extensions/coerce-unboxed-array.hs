-- The layout of an unboxed array depends on the type of its elements.
import Data.Array.Unboxed
import Data.Coerce

widened :: UArray Int Bool -> UArray Int Double
widened = coerce

main = return ()
