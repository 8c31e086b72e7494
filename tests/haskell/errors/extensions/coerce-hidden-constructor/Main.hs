-- A newtype is opened only where its constructor is in scope.
import Data.Coerce
import Positive

forged :: Positive
forged = coerce (-1 :: Int)

main = return ()
