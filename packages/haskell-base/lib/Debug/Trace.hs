-- | Messages on standard error, from pure code too.
module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceStack, traceIO, traceM, traceShowM, traceEvent, traceEventIO
  , traceMarker, traceMarkerIO
  ) where

import Whittle.IO.Bytes
import Whittle.IO.Utf8
import Whittle.ST

traceIO :: String -> IO ()
traceIO message = encodeText (message ++ "\n") >>= \bytes -> () <$ systemWrite 2 bytes 0 (sizeOfBytes bytes)

trace, traceStack :: String -> a -> a
trace message value = unsafePerformIO (value <$ traceIO message)
traceStack = trace
{-# NOINLINE trace #-}

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow shown = trace (show shown)

traceShowId :: Show a => a -> a
traceShowId value = traceShow value value

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM shown = traceM (show shown)

-- | There is no event log, so these four do nothing.
traceEvent, traceMarker :: String -> a -> a
traceEvent _ value = value
traceMarker _ value = value

traceEventIO, traceMarkerIO :: String -> IO ()
traceEventIO _ = pure ()
traceMarkerIO _ = pure ()
