-- Derived code means the Prelude's functions, whatever is in scope.
import Prelude (Bounded (..), Enum, Eq, Int, Ord, Read, Show, print)
import qualified Prelude as P

data Bool = True | False deriving (Eq, Ord, Show, Read, Enum, Bounded)
data T = T { showsPrec :: Int, compare :: Bool } | LT deriving (Eq, Ord, Show, Read)

a && b = a
showString = ()
f . g = f

main = do
  print (T 1 True P.== T 1 False, T 1 True P.< LT, [minBound .. False])
  print (P.read "T {showsPrec = 1, compare = False}" :: T)
  print (if 1 P.< 2 then True else False)
