-- Instances travel through every import, even an empty one, and their methods may be in scope only qualified.
import qualified Class as C
import Middle ()
import Type

instance C.Pretty Bool where
  pretty b = if b then "yes" else "no"

main = do
  putStrLn (C.pretty [Apple, Pear])
  putStrLn (C.loud True)
  print Apple
