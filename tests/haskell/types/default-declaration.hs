-- A `default` declaration replaces the candidates, which are tried in order.
import Data.Ratio

default (Int, Rational, Float)

restricted = 2 ^ 63

main = do
  print (2 ^ 64, restricted)
  print (1 / 3, 0.25)
  print (sqrt 2, pi)
