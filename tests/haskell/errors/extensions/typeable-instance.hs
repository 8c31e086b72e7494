-- Only the compiler makes instances of `Typeable`.
import Data.Typeable

data Secret = Secret

instance Typeable Secret

main = return ()
