module Everything (module Everything, module Parts, module X, module Q, M.fromMaybe) where

import Data.Char as X (toUpper)
import qualified Data.Char as Q
import Data.List as X (sort)
import qualified Data.Maybe as M
import Parts hiding (secret)

own = secret where secret = "own"
