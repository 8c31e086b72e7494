-- A monad must be an applicative functor.
newtype Id a = Id a

instance Monad Id where
  Id a >>= f = f a

main = print 1
