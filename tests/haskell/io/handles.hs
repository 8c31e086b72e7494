-- Files through handles: lines, characters, seeking and closing.
import System.IO
import System.IO.Error

main = do
  withFile "data.txt" WriteMode $ \h -> mapM_ (hPutStrLn h) ["alpha", "beta", "gamma"]
  h <- openFile "data.txt" ReadWriteMode
  hFileSize h >>= print
  hGetLine h >>= putStrLn
  hLookAhead h >>= print
  hTell h >>= print
  hPutStr h "BE"
  hSeek h AbsoluteSeek 0
  let loop = hIsEOF h >>= \end -> if end then return [] else (:) <$> hGetLine h <*> loop
  loop >>= print
  hClose h
  tryIOError (hGetChar h) >>= print
