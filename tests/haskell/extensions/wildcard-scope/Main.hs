{-# LANGUAGE NamedFieldPuns, RecordWildCards #-}
-- A wildcard covers the fields that are in scope under any name, and may bind at the top level.
import Settings (Settings (Settings, colour), reveal, standard)
import qualified Settings as S

S.Limits {..} = S.limits

secret :: String
secret = "the module's own"

describe :: Settings -> String
describe Settings {..} = unwords [colour, show size, secret]

-- The wildcard allows an unqualified field name where only the qualified one is in scope.
unqualified :: Settings -> Int
unqualified S.Settings {size = n} = n

punned :: Settings -> Int
punned S.Settings {S.size} = size

main :: IO ()
main = do
  print (lowest, highest, reveal standard)
  putStrLn (describe standard)
  print (unqualified standard, punned standard)
  print (let { lowest = 0; highest = 1 } in S.Limits {..}, S.Limits {lowest = 5, highest = 6})
