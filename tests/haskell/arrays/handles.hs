-- hPutArray and hGetArray move bytes past the encoding of a handle, between its text.
import Control.Exception
import Data.Array.IO
import Data.Word
import System.IO

attempt :: Show a => IO a -> IO ()
attempt action = (action >>= print) `catch` \e -> print (e :: IOException)

main :: IO ()
main = do
  bytes <- newListArray (1, 6) [0, 255, 10, 200, 13, 65] :: IO (IOUArray Int Word8)
  withFile "data" WriteMode $ \file -> do
    hSetEncoding file utf8
    hPutStrLn file "\955" >> hPutArray file bytes 5 >> hPutStr file "\233"
  buffer <- newArray (0, 11) 1
  withFile "data" ReadMode $ \file -> do
    hSetEncoding file utf8
    attempt (hGetArray file buffer 8) >> attempt (hGetLine file) >> attempt (hGetArray file buffer 1)
  getElems buffer >>= print
  withBinaryFile "data" ReadMode $ \file -> attempt (hGetArray file buffer 12) >> attempt (hGetEncoding file)
  getElems buffer >>= print
  mapM_ (attempt . hPutArray stdout bytes) [-1, 7, 0]
  attempt (hPutArray stdin bytes 1)
  mapM_ (attempt . hGetArray stdout bytes) [7, 1, 0]
