{-# LANGUAGE MagicHash, UnboxedTuples #-}

-- | GHC's small arrays, which here are the ordinary ones under other names.
module Whittle.SmallArrays where

import GHC.Prim
import Whittle.Primitives

type SmallArray# = Array#
type SmallMutableArray# = MutableArray#

newSmallArray# :: Int# -> a -> State# s -> (# State# s, MutableArray# s a #)
newSmallArray# count x s = newArray# count x s

readSmallArray# :: MutableArray# s a -> Int# -> State# s -> (# State# s, a #)
readSmallArray# array at s = readArray# array at s

writeSmallArray# :: MutableArray# s a -> Int# -> a -> State# s -> State# s
writeSmallArray# array at x s = writeArray# array at x s

indexSmallArray# :: Array# a -> Int# -> (# a #)
indexSmallArray# array at = indexArray# array at

sizeofSmallArray# :: Array# a -> Int#
sizeofSmallArray# array = sizeofArray# array

sizeofSmallMutableArray# :: MutableArray# s a -> Int#
sizeofSmallMutableArray# array = sizeofMutableArray# array

unsafeFreezeSmallArray# :: MutableArray# s a -> State# s -> (# State# s, Array# a #)
unsafeFreezeSmallArray# array s = unsafeFreezeArray# array s

unsafeThawSmallArray# :: Array# a -> State# s -> (# State# s, MutableArray# s a #)
unsafeThawSmallArray# array s = unsafeThawArray# array s

copySmallArray# :: Array# a -> Int# -> MutableArray# s a -> Int# -> Int# -> State# s -> State# s
copySmallArray# source from target to count s = copyArray# source from target to count s

copySmallMutableArray# :: MutableArray# s a -> Int# -> MutableArray# s a -> Int# -> Int# -> State# s -> State# s
copySmallMutableArray# source from target to count s = copyMutableArray# source from target to count s

cloneSmallArray# :: Array# a -> Int# -> Int# -> Array# a
cloneSmallArray# source from count = cloneArray# source from count

freezeSmallArray# :: MutableArray# s a -> Int# -> Int# -> State# s -> (# State# s, Array# a #)
freezeSmallArray# source from count s = freezeArray# source from count s

thawSmallArray# :: Array# a -> Int# -> Int# -> State# s -> (# State# s, MutableArray# s a #)
thawSmallArray# source from count s = thawArray# source from count s
