-- | How a handle turns characters and the ends of lines into bytes.
module Internal.Handle.Encoding
  ( TextEncoding, utf8, utf8_bom, utf16, utf16be, utf16le, utf32, utf32be, utf32le, latin1, char8, localeEncoding
  , getLocaleEncoding, setLocaleEncoding, mkTextEncoding, hSetEncoding, hGetEncoding, hSetBinaryMode
  , Newline (..), NewlineMode (..), nativeNewline, nativeNewlineMode, noNewlineTranslation, universalNewlineMode
  , hSetNewlineMode
  ) where

import Control.Monad (forM_, void, when)
import Data.Char (toUpper)
import Data.IORef
import Internal.Handle
import Internal.IOError
import Internal.Primitive (unsafePerformIO)

-- | A way to write characters as bytes. Its number is four times that of its scheme, plus that of its way to recover.
newtype TextEncoding = TextEncoding Int

instance Show TextEncoding where
  show (TextEncoding number) = names !! (number `quot` 4)
    where
      names :: [String]
      names =
        [ "UTF-8", "UTF-8BOM", "UTF-16", "UTF-16BE", "UTF16-LE", "UTF-32", "UTF-32BE", "UTF-32LE"
        , "ISO-8859-1", "ascii", "ISO-8859-1"
        ]

foreign import prim "handleEncoding#" getEncoding :: Int -> IO Int
foreign import prim "handleSetEncoding#" setEncoding :: Int -> Int -> IO Int
foreign import prim "handleSetNewlines#" setNewlines :: Int -> Int -> Int -> IO Int

scheme :: Int -> TextEncoding
scheme number = TextEncoding (4 * number)

-- | UTF-8, without a byte-order mark and with one.
utf8, utf8_bom :: TextEncoding
utf8 = scheme 0
utf8_bom = scheme 1

-- | UTF-16: with a byte-order mark, big-endian, and little-endian.
utf16, utf16be, utf16le :: TextEncoding
utf16 = scheme 2
utf16be = scheme 3
utf16le = scheme 4

-- | UTF-32: with a byte-order mark, big-endian, and little-endian.
utf32, utf32be, utf32le :: TextEncoding
utf32 = scheme 5
utf32be = scheme 6
utf32le = scheme 7

-- | A byte for each character. The first refuses those past 255, and the second writes their low byte.
latin1, char8 :: TextEncoding
latin1 = scheme 8
char8 = scheme 10

ascii, binary :: TextEncoding
ascii = scheme 9
binary = scheme 11

-- | The encoding that handles start with until 'setLocaleEncoding' is called: UTF-8, whatever the locale.
localeEncoding :: TextEncoding
localeEncoding = utf8

chosenEncoding :: IORef TextEncoding
chosenEncoding = unsafePerformIO (newIORef localeEncoding)
{-# NOINLINE chosenEncoding #-}

-- | The encoding that new handles start with.
getLocaleEncoding :: IO TextEncoding
getLocaleEncoding = readIORef chosenEncoding

-- | Sets the encoding of new handles, and of each standard stream that has not been given another.
setLocaleEncoding :: TextEncoding -> IO ()
setLocaleEncoding new = do
  TextEncoding old <- getLocaleEncoding
  writeIORef chosenEncoding new
  forM_ [stdin, stdout, stderr] $ \stream@(Handle number _) -> do
    present <- getEncoding number
    when (present == old) (hSetEncoding stream new)

-- | The encoding of a name, which may end in @//IGNORE@, @//TRANSLIT@ or @//ROUNDTRIP@.
mkTextEncoding :: String -> IO TextEncoding
mkTextEncoding name = case (lookup (map toUpper (filter (/= '-') stem)) schemes, lookup suffix recoveries) of
  (Just (TextEncoding number), Just recovery) -> return (TextEncoding (number + recovery))
  _ -> failWith NoSuchThing "mkTextEncoding" ("unknown encoding:" ++ name)
  where
    (stem, suffix) = break (== '/') name

    recoveries :: [(String, Int)]
    recoveries = [("", 0), ("//IGNORE", 1), ("//TRANSLIT", 2), ("//ROUNDTRIP", 3)]

    schemes :: [(String, TextEncoding)]
    schemes =
      [ ("UTF8", utf8), ("UTF16", utf16), ("UTF16BE", utf16be), ("UTF16LE", utf16le)
      , ("UTF32", utf32), ("UTF32BE", utf32be), ("UTF32LE", utf32le)
      , ("LATIN1", latin1), ("ISO88591", latin1), ("ISO_88591", latin1), ("L1", latin1)
      , ("ASCII", ascii), ("USASCII", ascii), ("ANSI_X3.41968", ascii)
      ]

-- | Sets the encoding of all that is read or written from now on.
hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding (Handle number _) (TextEncoding encoding) = void (setEncoding number encoding)

-- | The encoding, unless the handle is in binary mode.
hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding (Handle number _) = do
  encoding <- getEncoding number
  return $ case binary of
    TextEncoding none | encoding == none -> Nothing
    _ -> Just (TextEncoding (max 0 encoding))

-- | In binary mode each character is a byte. Either way, the ends of lines are no longer translated.
hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode handle isBinary = do
  hSetEncoding handle =<< if isBinary then return binary else getLocaleEncoding
  hSetNewlineMode handle noNewlineTranslation

-- | What ends a line in a file.
data Newline = LF | CRLF
  deriving (Eq, Ord, Show, Read)

-- | What a line feed stands for in input, and what it becomes in output.
data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline}
  deriving (Eq, Ord, Show, Read)

-- | What ends a line on this system.
nativeNewline :: Newline
nativeNewline = LF

-- | This system's way in both directions, and no translation at all. They are the same.
nativeNewlineMode, noNewlineTranslation :: NewlineMode
nativeNewlineMode = NewlineMode nativeNewline nativeNewline
noNewlineTranslation = NewlineMode LF LF

-- | Reads both kinds of line, and writes this system's.
universalNewlineMode :: NewlineMode
universalNewlineMode = NewlineMode CRLF nativeNewline

-- | Sets how the ends of lines are translated.
hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetNewlineMode (Handle number _) (NewlineMode input output) =
  void (setNewlines number (fromEnum (input == CRLF)) (fromEnum (output == CRLF)))
