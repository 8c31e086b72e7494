-- In `hiding`, a bare name hides a constructor as well as a type; imports add up.
import Things hiding (Thing, Small, Class (one))
import Things (Size (Large))
import qualified Things as T (Thing (..), Class (..))

data Thing = Thing | Small deriving Show
one = 1

main = print (Thing, Small, Other, Large :: Size, T.Thing, one, T.one 'c', two 'c')
