-- The type of a variable is known only by a context.
import Data.Typeable

name :: a -> String
name x = show (typeOf [x])

main = return ()
