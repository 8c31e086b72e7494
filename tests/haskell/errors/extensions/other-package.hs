-- A module of a package that neither compiler comes with.
import qualified Data.Vector as Vector

main = return ()
