-- A method whose type lacks the variable of its class.
class Named a where
  name :: String

main = return ()
