{-# LANGUAGE OverloadedStrings #-}
-- A literal pattern needs `Eq`.
import Data.String

newtype Name = Name String

instance IsString Name where fromString = Name

isRoot :: Name -> Bool
isRoot "root" = True
isRoot _ = False

main = return ()
