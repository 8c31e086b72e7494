{-# LANGUAGE NoImplicitPrelude, NoMonomorphismRestriction #-}
-- Syntax keeps its standard meaning without the Prelude, and a binding without arguments stays overloaded.
import Data.List (genericLength)
import qualified Prelude as P
import System.IO (print)

data Bool = False | True deriving (P.Show, P.Eq, P.Enum)

fromInteger, negate, enumFromTo, (>>=) :: ()
(fromInteger, negate, enumFromTo, (>>=)) = ((), (), (), ())

plus = (P.+)
size = genericLength
three = 3

main = do
  n <- P.return (-1)
  print (if n P.< 0 then [False ..] else [], [k | k <- [1 .. 3], P.odd k])
  print (plus 1 2 :: P.Int, plus 1 2 :: P.Double, size "ab" P./ three, three `P.div` size "a")
  let shown = P.show
  print (shown 'a', shown True)
