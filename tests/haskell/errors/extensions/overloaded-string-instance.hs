{-# LANGUAGE OverloadedStrings #-}
-- A literal at a type without `IsString`.
main = print (not "true")
