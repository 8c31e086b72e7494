{-# LANGUAGE ExistentialQuantification #-}
-- Two hidden types need not be the same.
data Comparable = forall a. Eq a => Comparable a

same :: Comparable -> Comparable -> Bool
same (Comparable a) (Comparable b) = a == b

main = return ()
