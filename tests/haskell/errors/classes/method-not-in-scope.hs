-- A method has to be imported before an instance defines it.
import Prelude (Show, return)

data T = T
instance Show T where show _ = ""

main = return ()
