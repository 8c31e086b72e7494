{-# LANGUAGE Haskell2010 #-}
-- Three classes that the Report cannot derive.
data Box a = Box a deriving (Functor, Foldable, Traversable)

main = return ()
