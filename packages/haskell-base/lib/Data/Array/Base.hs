-- | Arrays with access by unchecked offsets.
module Data.Array.Base
  ( IArray (bounds, numElements), unsafeAt, UArray (..), array, listArray, accumArray, (!), indices, elems, assocs
  , (//), accum, amap, ixmap
  , MArray (..), STUArray (..), newListArray, readArray, writeArray, mapArray, mapIndices, getElems, getAssocs
  , freeze, thaw, unsafeFreeze, unsafeThaw, unsafeFreezeSTUArray, unsafeThawSTUArray, castSTUArray
  , safeRangeSize, safeIndex, unsafeArray, unsafeReplace, unsafeAccum, unsafeAccumArray
  ) where

import Data.Array.Unsafe
import Whittle.Array.Boxed
import Whittle.Array.Immutable
import Whittle.Array.Mutable
import Whittle.Array.Unboxed
import Whittle.Ix
import Whittle.ST

unsafeFreezeSTUArray :: STUArray s i e -> ST s (UArray i e)
unsafeFreezeSTUArray = unsafeFreezeUnboxed

unsafeThawSTUArray :: UArray i e -> ST s (STUArray s i e)
unsafeThawSTUArray = thawUnboxed

safeRangeSize :: Ix i => (i, i) -> Int
safeRangeSize = sizeFor

safeIndex :: Ix i => (i, i) -> Int -> i -> Int
safeIndex = offsetIn

unsafeArray :: (IArray a e, Ix i) => (i, i) -> [(Int, e)] -> a i e
unsafeArray limits pairs = created limits (sizeFor limits) Nothing (\_ write -> mapM_ (uncurry write) pairs)

unsafeReplace :: (IArray a e, Ix i) => a i e -> [(Int, e)] -> a i e
unsafeReplace source pairs = edited source (\_ write -> mapM_ (uncurry write) pairs)

unsafeAccum :: (IArray a e, Ix i) => (e -> x -> e) -> a i e -> [(Int, x)] -> a i e
unsafeAccum add source pairs = edited source (accumulate add id pairs)

unsafeAccumArray :: (IArray a e, Ix i) => (e -> x -> e) -> e -> (i, i) -> [(Int, x)] -> a i e
unsafeAccumArray add initial limits pairs = created limits (sizeFor limits) (Just initial) (accumulate add id pairs)
