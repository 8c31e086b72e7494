{-# LANGUAGE FlexibleInstances #-}
-- The instance is for another argument.
class Pretty a where pretty :: a -> String

instance Pretty (Maybe Int) where pretty = show

main = putStrLn (pretty (Just True))
