-- | What can be asked of a handle and changed in it: its status, buffering, position and size.
module Internal.Handle.State
  ( hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice, hGetEcho, hSetEcho, hShow
  , BufferMode (..), hGetBuffering, hSetBuffering
  , SeekMode (..), hSeek, hTell, HandlePosn, hGetPosn, hSetPosn, hFileSize, hSetFileSize
  ) where

import Data.Ix (Ix)
import Internal.Handle
import Internal.Handle.Open (IOMode (..))
import Internal.IOError

foreign import prim "handleStatus#" getStatus :: Int -> IO Int
foreign import prim "handleEcho#" getEcho :: Int -> IO Int
foreign import prim "handleSetEcho#" setEcho :: Int -> Int -> IO Int
foreign import prim "handleBuffering#" getBuffering :: Int -> IO Int
foreign import prim "handleSetBuffering#" setBuffering :: Int -> Int -> IO Int
foreign import prim "handleSeek#" seek :: Int -> Int -> Int -> IO Int
foreign import prim "handleSize#" getSize :: Int -> IO Int
foreign import prim "handleSetSize#" setSize :: Int -> Int -> IO Int

data Status = Status {mode :: IOMode, isOpen, isSemiClosed, isSeekable, isTerminal :: Bool}

status :: Handle -> IO Status
status (Handle number _) = do
  bits <- getStatus number
  let has :: Int -> Bool
      has bit = odd (bits `quot` bit)
  return (Status (toEnum (bits `rem` 4)) (has 4) (has 8) (has 16) (has 32))

isClosed :: Status -> Bool
isClosed state = not (isOpen state || isSemiClosed state)

-- | A property that only a handle that is not closed has.
whileUnclosed :: String -> (Status -> IO a) -> Handle -> IO a
whileUnclosed location property handle = do
  state <- status handle
  if isClosed state then handleError IllegalOperation location handle "handle is closed" else property state

-- | A property that only an open handle has.
whileOpen :: String -> (Status -> a) -> Handle -> IO a
whileOpen location property handle = flip (whileUnclosed location) handle $ \state ->
  if isOpen state then return (property state) else handleError IllegalOperation location handle "handle is semi-closed"

-- | Whether it is open. A semi-closed handle is neither open nor closed.
hIsOpen :: Handle -> IO Bool
hIsOpen handle = fmap isOpen (status handle)

-- | Whether it is closed.
hIsClosed :: Handle -> IO Bool
hIsClosed handle = fmap isClosed (status handle)

-- | Whether it was opened for reading.
hIsReadable :: Handle -> IO Bool
hIsReadable = whileOpen "hIsReadable" (\state -> mode state `elem` [ReadMode, ReadWriteMode])

-- | Whether it was opened for writing.
hIsWritable :: Handle -> IO Bool
hIsWritable = whileOpen "hIsWritable" (\state -> mode state /= ReadMode)

-- | Whether 'hSeek' works on it.
hIsSeekable :: Handle -> IO Bool
hIsSeekable = whileOpen "hIsSeekable" isSeekable

-- | Whether it is a terminal.
hIsTerminalDevice :: Handle -> IO Bool
hIsTerminalDevice = whileUnclosed "hIsTerminalDevice" (return . isTerminal)

-- | Whether it is a terminal that shows what is typed.
hGetEcho :: Handle -> IO Bool
hGetEcho handle = hIsTerminalDevice handle >> fmap (/= 0) (query "hGetEcho" handle getEcho)

-- | Sets whether a terminal shows what is typed, until the program ends.
hSetEcho :: Handle -> Bool -> IO ()
hSetEcho handle isOn = hIsTerminalDevice handle >> command "hSetEcho" handle (\number -> setEcho number (fromEnum isOn))

-- | A description of the handle and its state.
hShow :: Handle -> IO String
hShow handle@(Handle _ name) = do
  state <- status handle
  if isClosed state
    then return "{closed}"
    else do
      buffering <- hGetBuffering handle
      return ("{loc=" ++ name ++ ",type=" ++ describeStatus state ++ ",buffering=" ++ describe buffering ++ "}")
  where
    describeStatus :: Status -> String
    describeStatus state = case mode state of
      _ | isSemiClosed state -> "semi-closed"
      ReadMode -> "readable"
      WriteMode -> "writable"
      AppendMode -> "writable (append)"
      ReadWriteMode -> "read-writable"

    describe :: BufferMode -> String
    describe NoBuffering = "none"
    describe LineBuffering = "line"
    describe (BlockBuffering size) = "block (" ++ maybe "2048" show size ++ ")"

-- | How long output may wait: not at all, until the end of a line, or until a block is full.
data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Show, Read)

-- | The handle's buffering.
hGetBuffering :: Handle -> IO BufferMode
hGetBuffering handle = flip fmap (query "hGetBuffering" handle getBuffering) $ \case
  0 -> NoBuffering
  1 -> LineBuffering
  2 -> BlockBuffering Nothing
  number -> BlockBuffering (Just (number - 2))

-- | Sets the handle's buffering. Without any, a terminal passes on each key as it is pressed.
hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering handle = \case
  NoBuffering -> set 0
  LineBuffering -> set 1
  BlockBuffering Nothing -> set 2
  BlockBuffering (Just size)
    | size > 0 -> set (min size (maxBound - 2) + 2)
    | otherwise -> handleError InvalidArgument "hSetBuffering" handle ("illegal buffer size " ++ showsPrec 9 size "")
  where
    set :: Int -> IO ()
    set buffering = command "hSetBuffering" handle (\number -> setBuffering number buffering)

-- | Where an offset is counted from: the start, the current position, or the end.
data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
  deriving (Eq, Ord, Enum, Ix, Show, Read)

-- | Moves to an offset in bytes.
hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSeek handle origin offset = command "hSeek" handle (\number -> seek number (fromEnum origin) (fromInteger offset))

-- | The position in bytes.
hTell :: Handle -> IO Integer
hTell handle = fmap toInteger (query "hGetPosn" handle (\number -> seek number (fromEnum RelativeSeek) 0))

-- | A position in a handle.
data HandlePosn = HandlePosn Handle Integer
  deriving (Eq)

instance Show HandlePosn where
  showsPrec _ (HandlePosn handle position) = shows handle . showString " at position " . shows position

-- | The current position.
hGetPosn :: Handle -> IO HandlePosn
hGetPosn handle = fmap (HandlePosn handle) (hTell handle)

-- | Goes back to a position.
hSetPosn :: HandlePosn -> IO ()
hSetPosn (HandlePosn handle position) = hSeek handle AbsoluteSeek position

-- | The size of the file in bytes.
hFileSize :: Handle -> IO Integer
hFileSize handle = fmap toInteger (query "hFileSize" handle getSize)

-- | Cuts or extends the file to a size in bytes.
hSetFileSize :: Handle -> Integer -> IO ()
hSetFileSize handle size = command "hSetFileSize" handle (\number -> setSize number (fromInteger size))
