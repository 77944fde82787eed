-- | `IO` with its constructor.
module GHC.IO
  ( IO (..), unIO, stToIO, ioToST, unsafeIOToST, unsafeSTToIO, unsafePerformIO, unsafeDupablePerformIO
  , unsafeInterleaveIO, unsafeDupableInterleaveIO, noDuplicate, FilePath, evaluate, throwIO, catch, catchException
  , bracket, finally, onException, mask, mask_, uninterruptibleMask, uninterruptibleMask_, interruptible
  , MaskingState (..), getMaskingState
  ) where

import Whittle.Exception
import Whittle.Exception.Control
import Whittle.ST
import Whittle.Types

-- With one thread, nothing is ever evaluated twice at once.

unsafeDupableInterleaveIO :: IO a -> IO a
unsafeDupableInterleaveIO = unsafeInterleaveIO

noDuplicate :: IO ()
noDuplicate = pure ()

-- | As `catch`, but evaluates the action outside the handler's scope.
catchException :: Exception e => IO a -> (e -> IO a) -> IO a
catchException action handler = action `seq` catch action handler
