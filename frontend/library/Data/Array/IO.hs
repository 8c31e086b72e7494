-- | Mutable arrays in 'IO', boxed and unboxed, and the transfer of bytes between them and handles.
module Data.Array.IO (IOArray, IOUArray, module Data.Array.MArray, hGetArray, hPutArray) where

import Control.Exception (finally)
import Data.Array.MArray
import Data.Word (Word8)
import Internal.Array.Mutable
import Internal.Handle
import Internal.Handle.Encoding (char8, hSetEncoding)
import Internal.IOError
import Internal.Text (Text, newText, writeCharacter)

foreign import prim "handleEncoding#" getEncoding :: Int -> IO Int
foreign import prim "handleSetEncoding#" setEncoding :: Int -> Int -> IO Int
foreign import prim "handleReadChar#" readChar :: Int -> IO Int
foreign import prim "handleStartWriting#" startWriting :: Int -> IO Int
foreign import prim "handleWrite#" write :: Int -> Text -> Int -> Int -> IO Int

-- | Reads at most so many bytes into the start of the array, and says how many. Only the end of input stops it.
hGetArray :: Handle -> IOUArray Int Word8 -> Int -> IO Int
hGetArray handle@(Handle number path) table count = transfer "hGetArray" handle table count 0 (go 0)
  where
    go :: Int -> IO Int
    go position
      | position == count = return count
      | otherwise = readChar number >>= \byte ->
          if byte >= 0 then unsafeWrite table position (fromIntegral byte) >> go (position + 1) else stop position

    stop :: Int -> IO Int
    stop position = do
      reason <- lastFailure "hGetBuf" path
      if errorType reason == EOF then return position else failure "hGetBuf" handle

-- | Writes so many bytes from the start of the array.
hPutArray :: Handle -> IOUArray Int Word8 -> Int -> IO ()
hPutArray handle table count = transfer "hPutArray" handle table count () $ do
  command "hPutBuf" handle startWriting
  text <- newText count
  mapM_ (\position -> unsafeRead table position >>= writeCharacter text position . toEnum . fromEnum) [0 .. count - 1]
  command "hPutBuf" handle (\number -> write number text count 1)

-- Checks the count of bytes. Unless it is zero, runs the action while each byte of the handle is a character.
transfer :: String -> Handle -> IOUArray Int Word8 -> Int -> a -> IO a -> IO a
transfer location handle@(Handle number _) table count whenEmpty action = getNumElements table >>= \size -> if
  | count < 0 || count > size ->
      ioError (IOError (Just handle) InvalidArgument location ("illegal buffer size " ++ showsPrec 9 count "") Nothing)
  | count == 0 -> return whenEmpty
  | otherwise -> do
      encoding <- getEncoding number
      (hSetEncoding handle char8 >> action) `finally` setEncoding number encoding
