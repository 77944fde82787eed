{-# LANGUAGE UnboxedTuples #-}

-- | Boxed arrays, with access by unchecked offsets.
module GHC.Arr
  ( Ix (range, index, unsafeIndex, inRange, rangeSize, unsafeRangeSize), Array (..), STArray (..), module Data.Array
  , numElements, unsafeAt, newSTArray, boundsSTArray, numElementsSTArray, readSTArray, writeSTArray
  , unsafeReadSTArray, unsafeWriteSTArray, freezeSTArray, thawSTArray, unsafeFreezeSTArray, unsafeThawSTArray
  ) where

import Data.Array
import Whittle.Array.Boxed
import Whittle.Array.Mutable
import Whittle.Ix
import Whittle.ST

numElements :: Array i e -> Int
numElements = length

unsafeAt :: Array i e -> Int -> e
unsafeAt source offset = case indexBoxed source offset of (# x #) -> x

newSTArray :: Ix i => (i, i) -> e -> ST s (STArray s i e)
newSTArray = newArray

boundsSTArray :: STArray s i e -> (i, i)
boundsSTArray (STArray low high _ _) = (low, high)

numElementsSTArray :: STArray s i e -> Int
numElementsSTArray (STArray _ _ size _) = size

readSTArray :: Ix i => STArray s i e -> i -> ST s e
readSTArray = readArray

writeSTArray :: Ix i => STArray s i e -> i -> e -> ST s ()
writeSTArray = writeArray

unsafeReadSTArray :: STArray s i e -> Int -> ST s e
unsafeReadSTArray = readBoxed

unsafeWriteSTArray :: STArray s i e -> Int -> e -> ST s ()
unsafeWriteSTArray = writeBoxed

freezeSTArray, unsafeFreezeSTArray :: STArray s i e -> ST s (Array i e)
freezeSTArray = freezeBoxed
unsafeFreezeSTArray = unsafeFreezeBoxed

thawSTArray, unsafeThawSTArray :: Array i e -> ST s (STArray s i e)
thawSTArray = thawBoxed
unsafeThawSTArray = unsafeThawBoxed
