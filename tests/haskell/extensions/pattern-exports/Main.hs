{-# LANGUAGE PatternSynonyms #-}
-- Synonyms in export and import lists: alone, bundled with a type, hidden and qualified.
import Again (pattern Clear, pattern Red)
import Plain (total)
import Queue hiding (Colour (..), pattern Single)
import qualified Queue as Q (Colour (..), Queue ((:<|)), pattern Single)

data Own = Single | Grey deriving Show

main :: IO ()
main = do
  let queue = 1 :<| 2 Q.:<| Q.Single 3
  print (queue, total queue, Empty :|> 'a' :|> 'b', [Single, Grey], [Q.Grey, Red, Clear])
  case queue of rest :|> a :|> b -> print (rest, a, b)
  print [name | (Q.Grey, name) <- [(Red, "red"), (Q.Colour 128 128 128, "grey")]]
  print (wide (Size 3 4), high ((Size 3 4) {high = 9}))
