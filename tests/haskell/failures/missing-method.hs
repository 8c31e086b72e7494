-- A method with neither a definition nor a default is called.
class Animal a where
  name, sound :: a -> String

data Fish = Fish
instance Animal Fish where name _ = "fish"

main = putStrLn (name Fish) >> putStrLn (sound Fish)
