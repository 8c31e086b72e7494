-- A record with a field that is not exported.
module Settings (Settings (Settings, colour, size), Limits (..), standard, limits, reveal) where

data Settings = Settings {colour :: String, size :: Int, secret :: Int}
data Limits = Limits {lowest :: Int, highest :: Int} deriving Show

standard :: Settings
standard = Settings "red" 3 42

limits :: Limits
limits = Limits 1 9

reveal :: Settings -> Int
reveal = secret
