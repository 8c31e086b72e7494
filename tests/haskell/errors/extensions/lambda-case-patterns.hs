{-# LANGUAGE LambdaCase #-}
-- The alternatives match different types.
describe = \case
  True -> "true"
  'x' -> "x"

main = return ()
