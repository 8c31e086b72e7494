-- Only a newtype shares its representation.
import Data.Coerce

data Age = Age Int

main = print (coerce (Age 1) :: Int)
