-- `module M` exports what is in scope both with and without that qualifier.
import Everything
import qualified Everything as E

secret = "not exported by Everything"
nub = "nor this"
ord = "nor this, which it imports qualified"

main = do
  print (own, one, E.two, sort "cab", E.toUpper 'a', fromMaybe 0 Nothing, Box 1)
  mapM_ putStrLn [secret, nub, ord]
