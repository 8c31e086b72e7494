-- A derived `toEnum` checks its range.
data Light = Red | Green deriving (Show, Enum)

main = mapM_ (\n -> print (toEnum n :: Light)) [0 ..]
