{-# LANGUAGE PatternSynonyms #-}
-- Bundles an imported synonym, adds one to a type of the library, and exports a constructor without its type.
module Again (Queue (.., Single), Maybe (.., None), pattern Clear, pattern Red) where

import Queue (Queue (..), pattern Clear, pattern Colour, pattern Single)

pattern None :: Maybe a
pattern None = Nothing

pattern Red = Colour 255 0 0
