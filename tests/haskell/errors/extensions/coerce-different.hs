-- The representations differ.
import Data.Coerce

main = print (coerce (1 :: Int) :: Double)
