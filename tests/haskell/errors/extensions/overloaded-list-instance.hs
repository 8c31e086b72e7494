{-# LANGUAGE OverloadedLists #-}
-- Only some types can be written as lists.
main = print ([True] :: Maybe Bool)
