-- The values of a map may be converted, but not its keys.
import Data.Coerce
import Data.Map (Map)
import Data.Ord

values :: Map Int Int -> Map Int (Down Int)
values = coerce

keys :: Map Int Int -> Map (Down Int) Int
keys = coerce

main = return ()
