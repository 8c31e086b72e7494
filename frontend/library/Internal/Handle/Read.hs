-- | Reading text from a handle.
module Internal.Handle.Read
  ( hGetChar, hLookAhead, hGetLine, hGetContents, hGetContents', hIsEOF, hWaitForInput, hReady
  ) where

import Internal.Handle
import Internal.IO (unsafeInterleaveIO)
import Internal.IOError
import Internal.Primitive
import Internal.Text

foreign import prim "handleReadChar#" readChar :: Int -> IO Int
foreign import prim "handlePeekChar#" peekChar :: Int -> IO Int
foreign import prim "handleReadLine#" readLine :: Int -> IO Bytes
foreign import prim "handleSemiClose#" semiClose :: Int -> IO Int
foreign import prim "handleReadChunk#" readChunk :: Int -> IO Bytes
foreign import prim "handleWait#" wait :: Int -> Int -> IO Int

-- | Reads a character.
hGetChar :: Handle -> IO Char
hGetChar handle = query "hGetChar" handle readChar >>= \code -> return (Char code)

-- | The next character, which stays to be read.
hLookAhead :: Handle -> IO Char
hLookAhead handle = query "hLookAhead" handle peekChar >>= \code -> return (Char code)

-- | Reads a line, and gives it without its line feed.
hGetLine :: Handle -> IO String
hGetLine handle@(Handle number _) = do
  line <- readLine number
  if textLength line == 0 then failure "hGetLine" handle else unpackOnto line (textLength line - 1) []

-- | All further input, which is read as it is needed. The handle is semi-closed until the end, and then closed.
hGetContents :: Handle -> IO String
hGetContents = contents "hGetContents"

-- | Reads all further input, and closes the handle.
hGetContents' :: Handle -> IO String
hGetContents' handle = do
  string <- contents "hGetContents'" handle
  length string `seq` return string

contents :: String -> Handle -> IO String
contents location handle@(Handle number _) = command location handle semiClose >> rest
  where
    rest :: IO String
    rest = unsafeInterleaveIO $ do
      chunk <- readChunk number
      if textLength chunk > 0
        then rest >>= unpackOnto chunk (textLength chunk)
        else recover location handle (\kind -> if kind == EOF then Just [] else Nothing)

-- | Whether there is nothing more to read. It may have to wait for input.
hIsEOF :: Handle -> IO Bool
hIsEOF handle@(Handle number _) = do
  code <- peekChar number
  -- Bytes that are no character are still not the end.
  if code >= 0 then return False else recover "hIsEOF" handle (`lookup` [(EOF, True), (InvalidArgument, False)])

-- | What the function makes of the type of the last failure. If that is nothing, the failure is raised.
recover :: String -> Handle -> (IOErrorType -> Maybe a) -> IO a
recover location handle@(Handle _ path) answer = do
  e <- lastFailure location path
  maybe (failure location handle) return (answer (errorType e))

-- | Whether a character comes within so many milliseconds. A negative time is no limit.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput handle milliseconds = fmap (/= 0) (query "hWaitForInput" handle (\number -> wait number milliseconds))

-- | Whether a character can be read without waiting.
hReady :: Handle -> IO Bool
hReady handle = hWaitForInput handle 0
