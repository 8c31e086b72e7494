{-# LANGUAGE FlexibleContexts, FlexibleInstances, UndecidableInstances #-}
-- The search for an instance never ends.
class Pretty a where pretty :: a -> String

instance Pretty [[a]] => Pretty [a] where pretty xs = pretty [xs]

main = putStrLn (pretty "text")
