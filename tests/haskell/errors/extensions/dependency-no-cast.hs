{-# LANGUAGE FunctionalDependencies #-}
-- Two given constraints do not make their variables equal.
class Container c e | c -> e

convert :: (Container c a, Container c b) => c -> a -> b
convert _ x = x

main = return ()
