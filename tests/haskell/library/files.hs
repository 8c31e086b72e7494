-- Files and handles: each operation on a handle in each state, seeking, locks, and lazy reading.
{-# LANGUAGE ScopedTypeVariables #-}
import Control.Exception
import Data.List
import System.IO

attempt :: Show a => IO a -> IO ()
attempt action = try action >>= either (\(e :: IOException) -> print e) print

everything :: Handle -> IO ()
everything h = sequence_
  [ attempt (hIsOpen h), attempt (hIsClosed h), attempt (hIsReadable h), attempt (hIsWritable h)
  , attempt (hIsSeekable h), attempt (hIsEOF h), attempt (hGetBuffering h), attempt (hGetEncoding h)
  , attempt (hTell h), attempt (hFileSize h), attempt (hGetEcho h), attempt (hSetEcho h True)
  , attempt (hIsTerminalDevice h), attempt (hReady h), attempt (hLookAhead h), attempt (hGetChar h)
  , attempt (hGetLine h), attempt (hPutChar h 'x'), attempt (hPutStr h "y"), attempt (hFlush h), attempt (hShow h) ]

main :: IO ()
main = do
  writeFile "f" "one\ntwo"
  mapM_ (\mode -> print mode >> withFile "f" mode everything) [ReadMode, AppendMode, ReadWriteMode]
  h <- openFile "f" ReadMode
  unread <- hGetContents h
  everything h
  attempt (writeFile "f" "")
  attempt (readFile' "f")
  hClose h >> hClose h >> everything h
  attempt (evaluate (length unread))

  withFile "g" ReadWriteMode $ \g -> do
    hPutStrLn g "é1234" >> hPrint g [1, 2]
    hSeek g AbsoluteSeek 0 >> attempt (hGetChar g)
    place <- hGetPosn g
    hPutStr g "ab" >> attempt (hGetLine g)
    hSetPosn place >> print (place, g, g == stdin) >> attempt (hGetLine g)
    hSeek g RelativeSeek 1 >> attempt (hGetChar g)
    attempt (hSeek g AbsoluteSeek (-1))
    hSeek g SeekFromEnd 0
    attempt (hGetLine g) >> attempt (hGetChar g) >> attempt (hWaitForInput g 1)
    hSetFileSize g 3 >> attempt (hFileSize g)
    mapM_ (\b -> attempt (hSetBuffering g b >> hGetBuffering g))
      [NoBuffering, LineBuffering, BlockBuffering (Just 9), BlockBuffering (Just 0)]
  appendFile "g" "z" >> readFile "g" >>= putStrLn

  attempt (readFile "missing") >> attempt (readFile ".") >> attempt (appendFile "." "")
  attempt (openBinaryFile "f/x" WriteMode) >> attempt (openTempFile "missing" "a") >> attempt (openTempFile "." "a/b")
  (path, temporary) <- openTempFile "." "a.b.c"
  print ("./a.b" `isPrefixOf` path, ".c" `isSuffixOf` path)
  hPutStr temporary "kept" >> hClose temporary >> readFile path >>= putStrLn

  writeFile "long" (replicate 2500 'λ' ++ "\n" ++ replicate 2500 'x')
  long <- openFile "long" ReadMode
  attempt (fmap length (hGetLine long))
  attempt (fmap length (hGetContents long) >>= evaluate) >> attempt (hIsClosed long)
