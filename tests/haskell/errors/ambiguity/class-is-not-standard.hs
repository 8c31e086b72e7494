-- Only the standard classes default.
import Data.Bits

main = print (1 .&. 2)
