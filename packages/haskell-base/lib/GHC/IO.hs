-- | `IO` with its constructor.
module GHC.IO
  ( IO (..), unIO, stToIO, ioToST, unsafeIOToST, unsafeSTToIO, unsafePerformIO, unsafeDupablePerformIO
  , unsafeInterleaveIO, FilePath, evaluate, throwIO, catch, bracket, finally, onException, mask, mask_
  ) where

import Whittle.Exception.Control
import Whittle.ST
import Whittle.Types
