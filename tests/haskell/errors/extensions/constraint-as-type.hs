{-# LANGUAGE ConstraintKinds #-}
-- A synonym for a context stands where a type must.
type Text a = (Show a, Read a)

render :: Text a -> String
render _ = ""

main = return ()
