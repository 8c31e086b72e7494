-- The instance defines what its class does not have.
data T = T

instance Show T where
  shwo _ = "T"

main = print 1
