-- An unknown constructor may depend on the very type of its argument.
import Data.Coerce

newtype Age = Age Int

ages :: f Int -> f Age
ages = coerce

main = return ()
