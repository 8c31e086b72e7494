{-# LANGUAGE StandaloneDeriving #-}
-- A deriving declaration infers no context.
data Box a = Box a

deriving instance Show (Box a)

main = return ()
