-- An import list has plain names.
import Data.List (L.sort)

main = return ()
