-- The two output streams are separate, and `die` writes to the second.
import System.Exit
import System.IO

main = do
  hSetBuffering stdout NoBuffering
  putStrLn "out"
  hPutStrLn stderr "err"
  hPrint stderr [1, 2]
  hSetBuffering stdout LineBuffering
  hGetBuffering stdout >>= print
  die "giving up"
