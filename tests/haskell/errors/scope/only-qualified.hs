-- The name is in scope only with its qualifier.
import qualified Data.List as L

main = print (sort "abc")
