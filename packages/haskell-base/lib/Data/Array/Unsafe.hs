-- | Conversions of arrays that may share their elements.
module Data.Array.Unsafe (unsafeFreeze, unsafeThaw, castSTUArray, castIOUArray) where

import Whittle.Array.Mutable
import Whittle.Array.Unboxed
import Whittle.ST

castSTUArray :: STUArray s i a -> ST s (STUArray s i b)
castSTUArray (STUArray low high size bytes) = pure (STUArray low high size bytes)

castIOUArray :: IOUArray i a -> IO (IOUArray i b)
castIOUArray (IOUArray source) = IOUArray <$> stToIO (castSTUArray source)
