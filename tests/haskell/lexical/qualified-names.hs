-- Dots in qualified names, in compositions and in sequences.
import qualified Data.List as L
import qualified Prelude as P
import Prelude

data Colour = Red | Green | Blue deriving (Show, Enum)

main = do
  print ((P.succ P.. P.succ) 1, (succ.succ) 1, (Just .succ) 1, (Just . succ) 1)
  print ([1, 2, 3] L.\\ [2], (L.\\) "abc" "b", 7 `P.div` 2, (`P.mod` 2) 7, (1 P.+) 2)
  print (1 P.+ 2 P.* 3, 5 P.- 2, (P.-) 5 2)
  print [Red ..]
  print [Red .. Green]
  print (case P.Just 1 of { P.Nothing -> P.False; P.Just _ -> P.True } :: P.Bool)
  print (L.map(Prelude.+1)[1])
