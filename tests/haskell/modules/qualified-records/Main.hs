-- Fields, constructors and fixities keep working under a qualifier.
import qualified Geometry as G
import Geometry (Vector (x))

y = "not the field"

main = do
  let v = G.Vector { G.x = 1, G.y = 2 }
  print (v { G.y = 5 }, v { x = 0 }, G.y v, y)
  print (case v of G.Vector { G.y = n } -> n)
  print (1 G.:> 2 G.:> G.End, 10 `G.minus` 3 `G.minus` 2, 2 * 5 G.-. 1)
  print (case 1 G.:> 2 G.:> G.End of _ G.:> n G.:> _ -> n)
