-- The order of a set depends on the type of its elements.
import Data.Coerce
import Data.Ord
import Data.Set (Set)

reversed :: Set Int -> Set (Down Int)
reversed = coerce

main = return ()
