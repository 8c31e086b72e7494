-- A reference cannot move to another thread's type by a conversion.
import Control.Monad.ST
import Data.Coerce

escape :: ST s a -> ST t a
escape = coerce

main = return ()
