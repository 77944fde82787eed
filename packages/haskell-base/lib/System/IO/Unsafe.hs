-- | Effects that their types do not show.
module System.IO.Unsafe (unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO, unsafeFixIO) where

import Whittle.ST

unsafeFixIO :: (a -> IO a) -> IO a
unsafeFixIO = fixIO
