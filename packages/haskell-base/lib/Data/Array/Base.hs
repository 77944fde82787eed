-- | Arrays with access by unchecked offsets.
module Data.Array.Base
  ( IArray (bounds, numElements), unsafeAt, UArray (..), array, listArray, accumArray, (!), indices, elems, assocs
  , (//), accum, amap, ixmap
  , MArray (..), STUArray (..), newListArray, readArray, writeArray, mapArray, mapIndices, getElems, getAssocs
  , freeze, thaw, unsafeFreeze, unsafeThaw, unsafeFreezeSTUArray, castSTUArray
  ) where

import Data.Array.Unsafe
import Whittle.Array.Immutable
import Whittle.Array.Mutable
import Whittle.Array.Unboxed
import Whittle.ST

unsafeFreezeSTUArray :: STUArray s i e -> ST s (UArray i e)
unsafeFreezeSTUArray = unsafeFreezeUnboxed
