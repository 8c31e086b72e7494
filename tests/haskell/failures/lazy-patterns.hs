-- A lazy pattern that fails names the function, `case` or binding that it is in.
import Control.Exception

attempt value = (evaluate value >> return ()) `catch` \problem -> print (problem :: SomeException)

inside ~(Just x) = x

main = do
  attempt (inside Nothing)
  attempt ((\ ~(x:_) -> x) [])
  attempt (case Nothing of ~(Just (x, _)) -> x)
  attempt (let (x, y) | False = (1, 2) in x)
  attempt (let (a, [b]) = (z, []) where z = 1 in a)
