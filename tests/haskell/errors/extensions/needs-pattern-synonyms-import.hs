-- `pattern` in an import list.
import Data.Maybe (pattern Just)

main = return ()
