-- The method does not mention its class's variable.
class Sized a where
  size :: Int

main = print 1
