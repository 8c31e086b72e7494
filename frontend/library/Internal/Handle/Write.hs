-- | Writing text to a handle.
--
-- Every program has this code, and the reference machine runs it unoptimised, so it uses no class.
module Internal.Handle.Write (hPutChar, hPutStr, hPutStrLn, hPutAtOnce, hFlush) where

import Data.IORef
import Internal.Handle
import Internal.Primitive
import Internal.Text

foreign import prim "handleStartWriting#" startWriting :: Int -> IO Int
foreign import prim "handleWrite#" write :: Int -> Bytes -> Int -> Int -> IO Int
foreign import prim "handleWriteChar#" writeChar :: Int -> Char -> IO Int
foreign import prim "handleFlush#" flush :: Int -> IO Int
foreign import prim "+#" plus :: Int -> Int -> Int
foreign import prim "==#" equal :: Int -> Int -> Bool
foreign import prim "==#" sameChar :: Char -> Char -> Bool

-- | Writes a character.
hPutChar :: Handle -> Char -> IO ()
hPutChar handle c = command "hPutChar" handle (\number -> writeChar number c)

-- | Writes a string, as it is evaluated.
hPutStr :: Handle -> String -> IO ()
hPutStr = writeString False

-- | Writes a string and a line feed.
hPutStrLn :: Handle -> String -> IO ()
hPutStrLn = writeString True

-- | Evaluates a whole string, and then writes it out in one piece, whatever the buffering.
hPutAtOnce :: Handle -> String -> IO ()
hPutAtOnce handle string = packText string `bindIO` \text ->
  command "hPutStr" handle startWriting
    `thenIO` command "commitBuffer" handle (\number -> write number text (textLength text) 1)
    `thenIO` hFlush handle

-- | Writes out what waits in the buffer.
hFlush :: Handle -> IO ()
hFlush handle = command "hFlush" handle flush

-- | The characters that go to the host at once. If the string raises an exception, those gathered so far are lost, and
-- with this size they are the same as under GHC.
chunkSize :: Int
chunkSize = 2047

-- | A text to gather characters in, unless that is in use: evaluating a string may write another.
spareChunk :: IORef (Maybe Text)
spareChunk = unsafePerformIO (newIORef Nothing)
{-# NOINLINE spareChunk #-}

takeChunk :: IO Text
takeChunk = readIORef spareChunk `bindIO` \case
  Just chunk -> writeIORef spareChunk Nothing `thenIO` returnIO chunk
  Nothing -> newText (plus chunkSize 1)

writeString :: Bool -> Handle -> String -> IO ()
writeString addsLineFeed handle string =
  query "hPutStr" handle startWriting `bindIO` \buffering -> takeChunk `bindIO` \chunk ->
    let commit :: Int -> Int -> IO ()
        commit isLast count = command "commitBuffer" handle (\number -> write number chunk count isLast)

        -- Without buffering each character goes before the next is evaluated, and with buffering by lines each line.
        isUrgent :: Char -> Bool
        isUrgent c = equal buffering 0 || (equal buffering 1 && sameChar c '\n')

        go :: Int -> String -> IO ()
        go !count characters = case characters of
          []
            | addsLineFeed -> writeCharacter chunk count '\n' `thenIO` finish (plus count 1)
            | otherwise -> finish count
          c : cs
            | equal count chunkSize -> commit 0 count `thenIO` go 0 characters
            | isUrgent c -> writeCharacter chunk count c `thenIO` (commit 0 (plus count 1) `thenIO` go 0 cs)
            | otherwise -> writeCharacter chunk count c `thenIO` go (plus count 1) cs

        finish :: Int -> IO ()
        finish count = commit 1 count `thenIO` writeIORef spareChunk (Just chunk)
     in go 0 string
