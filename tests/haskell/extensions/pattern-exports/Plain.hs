-- Uses bundled synonyms with no extension, so `pattern` is a name here.
module Plain (total, pattern) where

import Again (Maybe (None), Queue (..))

total :: Queue Int -> Int
total (Single x) = x
total (x :<| rest) = x + total rest
total Empty = 0

pattern :: Maybe Int
pattern = None
