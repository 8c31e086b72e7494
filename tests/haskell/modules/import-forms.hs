-- Every form of import, on library modules.
import Data.Char (toUpper, GeneralCategory (Space, Control), generalCategory,)
import Data.List hiding (insert, (\\))
import qualified Data.List
import qualified Data.Maybe as M (fromMaybe, Maybe (..))
import Data.Ratio as R
import qualified Data.Bits as B hiding (xor)
import Data.Ix (Ix (range))
import Data.Complex (Complex ((:+)))
import Data.IORef ()
import Data.Word hiding ()
import Data.List (sort)

insert = "mine"
newIORef = "mine too"

main = do
  print (toUpper 'a', generalCategory ' ' == Space, Control)
  print (sort [2, 1], insert, newIORef, Data.List.insert 2 [1, 3], "ab" Data.List.\\ "a")
  print (M.fromMaybe 0 (M.Just 1), 1 % 2 + 1 R.% 3, 6 B..&. 3 :: Word8, range (1, 3), 1 :+ 2)
