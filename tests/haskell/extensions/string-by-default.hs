{-# LANGUAGE OverloadedStrings #-}
-- Without a `default` declaration, a literal that only standard classes constrain is a `String`.
greeting = "hello"

main :: IO ()
main = do
  print "plain"
  print ("a" <> "b", mconcat ["c", "d"], "e" == "f", max "g" "h", lookup "k" [("k", 1)], greeting)
  putStrLn (case "x" of { "x" -> "yes"; _ -> "no" })
