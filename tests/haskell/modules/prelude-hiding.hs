-- An explicit import of the Prelude replaces the implicit one.
import Prelude hiding (lookup, Either (..), (++), Word, Just, Functor (..))
import qualified Prelude as P

data Either = Left | Right deriving Show
type Word = String
data Verdict = Just | Unjust deriving Show

class Functor f where fmap :: f -> f
instance Functor Bool where fmap = not

lookup :: Word -> Int
lookup = length

infixr 5 ++
a ++ b = b P.++ a

main = print (Left, lookup "abc", "a" ++ "b", Just, P.Just 1, Nothing :: Maybe Int, fmap True, P.fmap succ [1])
