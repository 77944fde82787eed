{-# LANGUAGE BangPatterns, CPP, MagicHash, UnboxedTuples, RoleAnnotations #-}

-- | Arrays of machine values. An offset counts from 0, and nothing here checks one.
module Whittle.Array.Unboxed where

import GHC.Prim
import Whittle.Machine
import Whittle.Pointer
import Whittle.ST
import Whittle.Sized
import Whittle.Types

-- | The bounds, the size, and the elements.
data UArray i e = UArray !i !i !Int ByteArray#
data STUArray s i e = STUArray !i !i !Int (MutableByteArray# s)

type role UArray nominal nominal
type role STUArray nominal nominal nominal

instance Eq (STUArray s i e) where
  STUArray _ _ _ first == STUArray _ _ _ second = isTrue# (sameMutableByteArray# first second)

class Unboxed e where
  -- | Does not look at its argument.
  bitsPerElement :: e -> Int
  indexUnboxed :: UArray i e -> Int -> e
  readUnboxed :: STUArray s i e -> Int -> ST s e
  writeUnboxed :: STUArray s i e -> Int -> e -> ST s ()
  fillUnboxed :: STUArray s i e -> e -> ST s ()
  fillUnboxed array@(STUArray _ _ size _) !value = mapM_ (\offset -> writeUnboxed array offset value) [0 .. size - 1]

#define UNBOXED(Type, Box, bits, index, read, write) \
  instance Unboxed Type where \
    { bitsPerElement _ = bits \
    ; indexUnboxed (UArray _ _ _ bytes) (I# at) = Box (index bytes at) \
    ; readUnboxed (STUArray _ _ _ bytes) (I# at) = ST (\s -> case read bytes at s of { (# t, x #) -> (# t, Box x #) }) \
    ; writeUnboxed (STUArray _ _ _ bytes) (I# at) (Box x) = updating (\s -> write bytes at x s) }

UNBOXED(Char, C#, 32, indexWideCharArray#, readWideCharArray#, writeWideCharArray#)
UNBOXED(Int, I#, 64, indexIntArray#, readIntArray#, writeIntArray#)
UNBOXED(Word, W#, 64, indexWordArray#, readWordArray#, writeWordArray#)
UNBOXED(Double, D#, 64, indexDoubleArray#, readDoubleArray#, writeDoubleArray#)
UNBOXED(Float, F#, 32, indexFloatArray#, readFloatArray#, writeFloatArray#)
UNBOXED(Int8, I8#, 8, indexInt8Array#, readInt8Array#, writeInt8Array#)
UNBOXED(Int16, I16#, 16, indexInt16Array#, readInt16Array#, writeInt16Array#)
UNBOXED(Int32, I32#, 32, indexInt32Array#, readInt32Array#, writeInt32Array#)
UNBOXED(Int64, I64#, 64, indexInt64Array#, readInt64Array#, writeInt64Array#)
UNBOXED(Word8, W8#, 8, indexWord8Array#, readWord8Array#, writeWord8Array#)
UNBOXED(Word16, W16#, 16, indexWord16Array#, readWord16Array#, writeWord16Array#)
UNBOXED(Word32, W32#, 32, indexWord32Array#, readWord32Array#, writeWord32Array#)
UNBOXED(Word64, W64#, 64, indexWord64Array#, readWord64Array#, writeWord64Array#)
UNBOXED((Ptr a), Ptr, 64, indexAddrArray#, readAddrArray#, writeAddrArray#)

-- | One bit each. A machine shift takes its count modulo 64, which picks the bit in its word.
instance Unboxed Bool where
  bitsPerElement _ = 1
  indexUnboxed (UArray low high size bytes) offset =
    indexUnboxed (UArray low high size bytes) (offset `shiftDown` 6) `shiftDown` offset `bitAnd` 1 /= 0
  readUnboxed array offset = do
    word <- readUnboxed (asWords array) (offset `shiftDown` 6)
    pure $! word `shiftDown` offset `bitAnd` 1 /= 0
  writeUnboxed array offset value = do
    word <- readUnboxed (asWords array) (offset `shiftDown` 6)
    let mask = 1 `shiftUp` offset
    writeUnboxed (asWords array) (offset `shiftDown` 6) (if value then word `bitOr` mask else word `bitAnd` (mask `bitXor` (-1)))
  fillUnboxed array value = setBytes array (if value then 0xFF else 0)
  {-# INLINE indexUnboxed #-}
  {-# INLINE readUnboxed #-}
  {-# INLINE writeUnboxed #-}

asWords :: STUArray s i e -> STUArray s i Int
asWords (STUArray low high size bytes) = STUArray low high size bytes

updating :: (State# s -> State# s) -> ST s ()
updating change = ST (\s -> case change s of s1 -> (# s1, () #))
{-# INLINE updating #-}

setBytes :: STUArray s i e -> Int -> ST s ()
setBytes (STUArray _ _ _ bytes) (I# byte) = updating (\s -> setByteArray# bytes 0# (sizeofMutableByteArray# bytes) byte s)

-- | Takes the value for every element, or nothing for zeros.
newUnboxed :: Unboxed e => (i, i) -> Int -> Maybe e -> ST s (STUArray s i e)
newUnboxed (low, high) size initial = do
  array <- allocate low high size ((size * bitsPerElement (maybe undefined id initial) + 63) `shiftDown` 6 * 8)
  array <$ maybe (setBytes array 0) (fillUnboxed array) initial
{-# INLINE newUnboxed #-}

allocate :: i -> i -> Int -> Int -> ST s (STUArray s i e)
allocate low high size (I# byteCount) = ST (\s -> case newByteArray# byteCount s of
  (# s1, bytes #) -> (# s1, STUArray low high size bytes #))
{-# INLINE allocate #-}

-- | Shares the elements with its argument.
unsafeFreezeUnboxed :: STUArray s i e -> ST s (UArray i e)
unsafeFreezeUnboxed (STUArray low high size bytes) = ST (\s -> case unsafeFreezeByteArray# bytes s of
  (# s1, frozen #) -> (# s1, UArray low high size frozen #))
{-# INLINE unsafeFreezeUnboxed #-}

freezeUnboxed :: STUArray s i e -> ST s (UArray i e)
freezeUnboxed array = unsafeFreezeUnboxed array >>= thawUnboxed >>= unsafeFreezeUnboxed

thawUnboxed :: UArray i e -> ST s (STUArray s i e)
thawUnboxed (UArray low high size source) = do
  copy@(STUArray _ _ _ bytes) <- allocate low high size (I# (sizeofByteArray# source))
  copy <$ updating (\s -> copyByteArray# source 0# bytes 0# (sizeofByteArray# source) s)
