-- | Messages on standard error from pure code, for finding faults.
module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceStack, traceIO, traceM, traceShowM, putTraceMsg
  , traceEvent, traceEventIO, traceMarker, traceMarkerIO
  ) where

import Control.Monad (when)
import Internal.Handle (stderr)
import Internal.Handle.Write (hPutAtOnce)
import Internal.Primitive (returnAfterAll, unsafePerformIO)

-- | Evaluates the whole message, and then writes it as a line.
traceIO, putTraceMsg :: String -> IO ()
traceIO message = do
  hPutAtOnce stderr (filter (/= '\0') message ++ "\n")
  when (elem '\0' message) (hPutAtOnce stderr "WARNING: previous trace message had null bytes\n")
putTraceMsg = traceIO

-- | The second argument, which is evaluated after the message is written.
trace :: String -> a -> a
trace message x = unsafePerformIO (traceIO message >> returnAfterAll x)
{-# NOINLINE trace #-}

-- | The message, which is also written.
traceId :: String -> String
traceId message = trace message message

-- | 'trace' with the text of a value as its message.
traceShow :: Show a => a -> b -> b
traceShow shown x = trace (show shown) x

-- | The value, whose text is also written.
traceShowId :: Show a => a -> a
traceShowId x = traceShow x x

-- | The same as 'trace', since no stack of cost centres is kept.
traceStack :: String -> a -> a
traceStack = trace

-- | A step of a computation that writes the message when the step is evaluated.
traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

-- | 'traceM' with the text of a value as its message.
traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM shown = traceM (show shown)

-- | The second argument. The message is for an event log, which no program has.
traceEvent, traceMarker :: String -> a -> a
traceEvent message x = foldr seq x message
traceMarker = traceEvent

-- | Evaluates a message for an event log, which no program has.
traceEventIO, traceMarkerIO :: String -> IO ()
traceEventIO message = returnAfterAll message >>= foldr seq (return ())
traceMarkerIO = traceEventIO
