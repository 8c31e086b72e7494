-- The results and the strictness of each transformer's operations, on computations that are partly undefined.
import qualified Accum
import qualified CPSRWS
import qualified CPSWriter
import qualified Error
import qualified Except
import qualified Identity
import qualified LazyRWS
import qualified LazyState
import qualified LazyWriter
import qualified List
import qualified Maybe
import qualified Reader
import qualified StrictRWS
import qualified StrictState
import qualified StrictWriter

main :: IO ()
main = do
  Accum.check "Accum"
  CPSRWS.check "CPSRWS"
  CPSWriter.check "CPSWriter"
  Error.check "Error"
  Except.check "Except"
  Identity.check "Identity"
  LazyRWS.check "LazyRWS"
  LazyState.check "LazyState"
  LazyWriter.check "LazyWriter"
  List.check "List"
  Maybe.check "Maybe"
  Reader.check "Reader"
  StrictRWS.check "StrictRWS"
  StrictState.check "StrictState"
  StrictWriter.check "StrictWriter"
