-- Derived `Read` of records wants every field, in order.
data R = R { x :: Int, (<+>) :: Maybe Bool } | S { text' :: String } | E {} deriving (Show, Read)

try :: String -> IO ()
try text = print (reads text :: [(R, String)])

main = do
  mapM_ try ["R {x = -1, (<+>) = Just True}", "R{x=1,(<+>)=Nothing}!", "( S { text' = \"a\" } )", "E", "E {}"]
  mapM_ try ["R {(<+>) = Nothing, x = 1}", "R {x = 1}", "R 1 Nothing", "S {text' = \"a\",}"]
  print (read "Just S {text' = \"\"}" :: Maybe R, read "Just (S {text' = \"\"})" :: Maybe R)
