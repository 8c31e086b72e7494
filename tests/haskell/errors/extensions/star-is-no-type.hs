{-# LANGUAGE KindSignatures, NoStarIsType #-}
-- `*` is an operator like any other.
data Box (a :: *) = Box a

main = return ()
