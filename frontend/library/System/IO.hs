-- | Input and output: files, handles and the standard streams.
module System.IO
  ( IO, fixIO, FilePath, Handle, stdin, stdout, stderr
  , module Internal.Handle.Open, module Internal.Handle.State, module Internal.Handle.Encoding
  , module Internal.Handle.Read, module Internal.Handle.Write, hPrint
  , readFile, readFile', writeFile, appendFile
  , putChar, putStr, putStrLn, print, getChar, getLine, getContents, getContents', isEOF, interact, readIO, readLn
  ) where

import Internal.Exception.Types (FixIOException (..))
import Internal.Handle
import Internal.Handle.Encoding hiding (getLocaleEncoding, setLocaleEncoding)
import Internal.Handle.Open
import Internal.Handle.Read
import Internal.Handle.State
import Internal.Handle.Write hiding (hPutAtOnce)
import Internal.IO (fixWith)

-- | The name of a file.
type FilePath = String

-- | Passes an action its own result.
fixIO :: (a -> IO a) -> IO a
fixIO = fixWith FixIOException

-- | Writes a value as 'show' gives it, and a line feed.
hPrint :: Show a => Handle -> a -> IO ()
hPrint handle x = hPutStrLn handle (show x)

-- | The contents of a file, which are read as they are needed. The file stays open until their end.
readFile :: FilePath -> IO String
readFile path = openFile path ReadMode >>= hGetContents

-- | Reads all of a file.
readFile' :: FilePath -> IO String
readFile' path = withFile path ReadMode hGetContents'

-- | Replaces the contents of a file.
writeFile :: FilePath -> String -> IO ()
writeFile path string = withFile path WriteMode (`hPutStr` string)

-- | Adds to the end of a file.
appendFile :: FilePath -> String -> IO ()
appendFile path string = withFile path AppendMode (`hPutStr` string)

-- | Writes a character to standard output.
putChar :: Char -> IO ()
putChar c = hPutChar stdout c

-- | Writes a string to standard output.
putStr :: String -> IO ()
putStr string = hPutStr stdout string

-- | Writes a string and a line feed to standard output.
putStrLn :: String -> IO ()
putStrLn string = hPutStrLn stdout string

-- | Writes a value as 'show' gives it, and a line feed, to standard output.
print :: Show a => a -> IO ()
print x = hPutStrLn stdout (show x)

-- | Reads a character from standard input.
getChar :: IO Char
getChar = hGetChar stdin

-- | Reads a line from standard input, and gives it without its line feed.
getLine :: IO String
getLine = hGetLine stdin

-- | The rest of standard input, which is read as it is needed.
getContents :: IO String
getContents = hGetContents stdin

-- | Reads the rest of standard input.
getContents' :: IO String
getContents' = hGetContents' stdin

-- | Whether standard input has ended.
isEOF :: IO Bool
isEOF = hIsEOF stdin

-- | Writes what the function makes of standard input, which is read as it is needed.
interact :: (String -> String) -> IO ()
interact f = getContents >>= \input -> putStr (f input)

-- | 'read' that fails in 'IO'.
readIO :: Read a => String -> IO a
readIO string = case [x | (x, rest) <- reads string, ("", "") <- lex rest] of
  [x] -> return x
  [] -> fail "Prelude.readIO: no parse"
  _ -> fail "Prelude.readIO: ambiguous parse"

-- | Reads a line from standard input as a value.
readLn :: Read a => IO a
readLn = getLine >>= readIO
