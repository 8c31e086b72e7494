-- | Opening and closing files.
module Internal.Handle.Open
  ( IOMode (..), openFile, openBinaryFile, withFile, withBinaryFile, hClose
  , openTempFile, openBinaryTempFile, openTempFileWithDefaultPermissions, openBinaryTempFileWithDefaultPermissions
  ) where

import Data.Ix (Ix)
import Internal.Exception (bracket)
import Internal.Handle
import Internal.Handle.Encoding (getLocaleEncoding, hSetBinaryMode, hSetEncoding)
import Internal.IOError
import Internal.Primitive (Bytes)
import Internal.Text

foreign import prim "handleOpen#" open :: Bytes -> Int -> IO Int
foreign import prim "handleClose#" close :: Int -> IO Int
foreign import prim "processorTime#" processorTime :: IO Int

-- | What a file is opened for. Writing empties it, and all but reading make it if it is missing.
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
  deriving (Eq, Ord, Enum, Ix, Show, Read)

-- | Opens a file of text. A file may have many handles that read, or one that writes.
openFile :: FilePath -> IOMode -> IO Handle
openFile path mode = do
  handle <- openAs "openFile" path mode
  handle <$ (getLocaleEncoding >>= hSetEncoding handle)

-- | Opens a file in binary mode.
openBinaryFile :: FilePath -> IOMode -> IO Handle
openBinaryFile path mode = do
  handle <- openAs "openBinaryFile" path mode
  handle <$ hSetBinaryMode handle True

openAs :: String -> FilePath -> IOMode -> IO Handle
openAs location path mode = do
  number <- packText path >>= \text -> open text (fromEnum mode)
  if number < 0 then lastFailure location path >>= ioError else return (Handle number path)

-- | Opens a file of text for the action, and closes it however that ends.
withFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withFile path mode = bracket (openFile path mode) hClose

-- | The same in binary mode.
withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withBinaryFile path mode = bracket (openBinaryFile path mode) hClose

-- | Flushes and closes the handle, unless it is closed.
hClose :: Handle -> IO ()
hClose handle = command "hClose" handle close

-- | Makes a file in a folder for this user alone, named as the template but with digits before the extension.
openTempFile :: FilePath -> String -> IO (FilePath, Handle)
openTempFile = temporary "openTempFile" newPrivate False

-- | The same in binary mode.
openBinaryTempFile :: FilePath -> String -> IO (FilePath, Handle)
openBinaryTempFile = temporary "openBinaryTempFile" newPrivate True

-- | 'openTempFile' with the permissions of any new file.
openTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openTempFileWithDefaultPermissions = temporary "openTempFileWithDefaultPermissions" newOrdinary False

-- | The same in binary mode.
openBinaryTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openBinaryTempFileWithDefaultPermissions = temporary "openBinaryTempFileWithDefaultPermissions" newOrdinary True

-- | The host's modes for a file that must not exist yet.
newPrivate, newOrdinary :: Int
newPrivate = 4
newOrdinary = 5

temporary :: String -> Int -> Bool -> FilePath -> String -> IO (FilePath, Handle)
temporary location mode isBinary folder template
  | '/' `elem` template =
      fail ("openTempFile': Template string must not contain path separator characters: " ++ template)
  | otherwise = attempt
  where
    attempt :: IO (FilePath, Handle)
    attempt = do
      time <- processorTime
      -- The name has a fixed length, so that every engine does the same work on it.
      let path = prefix ++ stem ++ show (1000000000 + time `rem` 1000000000) ++ extension
      number <- packText path >>= \text -> open text mode
      if number >= 0
        then (path, Handle number path) <$ hSetBinaryMode (Handle number path) isBinary
        else do
          e <- lastFailure location folder
          if errorType e == AlreadyExists then attempt else ioError e

    prefix :: FilePath
    prefix = if null folder || last folder == '/' then folder else folder ++ "/"

    (stem, extension) = case break (== '.') (reverse template) of
      (after, _ : before) -> (reverse before, '.' : reverse after)
      _ -> (template, "")
