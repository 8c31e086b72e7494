-- A method's definition has the wrong type.
data T = T

instance Eq T where
  _ == _ = "yes"

main = print 1
