{-# LANGUAGE MagicHash, UnboxedTuples #-}

-- | Operations that are primops in GHC, and here are made of others.
module Whittle.Primitives where

import GHC.Prim
import Whittle.Magic
import Whittle.Types

unsafeCoerce# :: a -> b
unsafeCoerce# value = unsafeCoerce value

-- | These shifts allow any count that is not negative.
shiftL#, shiftRL# :: Word# -> Int# -> Word#
shiftL# x count = if isTrue# (count >=# 64#) then 0## else uncheckedShiftL# x count
shiftRL# x count = if isTrue# (count >=# 64#) then 0## else uncheckedShiftRL# x count

iShiftL#, iShiftRA#, iShiftRL#, divInt#, modInt# :: Int# -> Int# -> Int#
iShiftL# x count = word2Int# (shiftL# (int2Word# x) count)
iShiftRA# x count = uncheckedIShiftRA# x (if isTrue# (count >=# 64#) then 63# else count)
iShiftRL# x count = word2Int# (shiftRL# (int2Word# x) count)
divInt# x y = case I# x `div` I# y of I# quotient -> quotient
modInt# x y = case I# x `mod` I# y of I# remainder -> remainder

addWordC#, subWordC# :: Word# -> Word# -> (# Word#, Int# #)
addWordC# x y = case plusWord2# x y of (# carry, low #) -> (# low, word2Int# carry #)
subWordC# x y = (# minusWord# x y, ltWord# x y #)

popCnt8#, popCnt16#, popCnt32#, popCnt64#, clz8#, clz16#, clz32#, clz64#, ctz8#, ctz16#, ctz32#, ctz64# :: Word# -> Word#
popCnt8# x = popCnt# (narrow8Word# x)
popCnt16# x = popCnt# (narrow16Word# x)
popCnt32# x = popCnt# (narrow32Word# x)
popCnt64# x = popCnt# x
clz8# x = minusWord# (clz# (narrow8Word# x)) 56##
clz16# x = minusWord# (clz# (narrow16Word# x)) 48##
clz32# x = minusWord# (clz# (narrow32Word# x)) 32##
clz64# x = clz# x
ctz8# x = ctz# (or# x 0x100##)
ctz16# x = ctz# (or# x 0x10000##)
ctz32# x = ctz# (or# x 0x100000000##)
ctz64# x = ctz# x

getSizeofMutableByteArray# :: MutableByteArray# s -> State# s -> (# State# s, Int# #)
getSizeofMutableByteArray# bytes s = (# s, sizeofMutableByteArray# bytes #)

resizeMutableByteArray# :: MutableByteArray# s -> Int# -> State# s -> (# State# s, MutableByteArray# s #)
resizeMutableByteArray# old size s = case newByteArray# size s of
  (# s1, new #) -> case min (I# size) (I# (sizeofMutableByteArray# old)) of
    I# kept -> case copyMutableByteArray# old 0# new 0# kept s1 of s2 -> (# s2, new #)

thawArray# :: Array# a -> Int# -> Int# -> State# s -> (# State# s, MutableArray# s a #)
thawArray# source from count s = case newArray# count undefined s of
  (# s1, copy #) -> case copyArray# source from copy 0# count s1 of s2 -> (# s2, copy #)

cloneMutableArray# :: MutableArray# s a -> Int# -> Int# -> State# s -> (# State# s, MutableArray# s a #)
cloneMutableArray# source from count s = case newArray# count undefined s of
  (# s1, copy #) -> case copyMutableArray# source from copy 0# count s1 of s2 -> (# s2, copy #)

freezeArray# :: MutableArray# s a -> Int# -> Int# -> State# s -> (# State# s, Array# a #)
freezeArray# source from count s = case cloneMutableArray# source from count s of (# s1, copy #) -> unsafeFreezeArray# copy s1

cloneArray# :: Array# a -> Int# -> Int# -> Array# a
cloneArray# source from count = case runRW# copy of (# _, frozen #) -> frozen
  where
    copy s = case thawArray# source from count s of (# s1, thawed #) -> unsafeFreezeArray# thawed s1

byteSwap16#, byteSwap32#, byteSwap64# :: Word# -> Word#
byteSwap16# x = uncheckedShiftRL# (byteSwap# x) 48#
byteSwap32# x = uncheckedShiftRL# (byteSwap# x) 32#
byteSwap64# x = byteSwap# x

uncheckedShiftL64#, uncheckedShiftRL64# :: Word# -> Int# -> Word#
uncheckedShiftL64# x count = uncheckedShiftL# x count
uncheckedShiftRL64# x count = uncheckedShiftRL# x count

uncheckedIShiftL64#, uncheckedIShiftRA64# :: Int# -> Int# -> Int#
uncheckedIShiftL64# x count = uncheckedIShiftL# x count
uncheckedIShiftRA64# x count = uncheckedIShiftRA# x count

-- | Whether the product needs its high word, that word, and the low one.
timesInt2# :: Int# -> Int# -> (# Int#, Int#, Int# #)
timesInt2# x y = case timesWord2# (int2Word# x) (int2Word# y) of
  (# unsigned, low #) ->
    let high = word2Int# unsigned -# andI# (sign x) y -# andI# (sign y) x
    in (# high /=# sign (word2Int# low), high, word2Int# low #)
  where
    sign n = uncheckedIShiftRA# n 63#

-- | Divides the number with this high and low word. The high word is less than the divisor.
quotRemWord2# :: Word# -> Word# -> Word# -> (# Word#, Word# #)
quotRemWord2# high low divisor =
  case quotRem (toInteger (W# high) * 0x10000000000000000 + toInteger (W# low)) (toInteger (W# divisor)) of
    (quotient, remainder) -> (# integerToWord# quotient, integerToWord# remainder #)

decodeDouble_Int64# :: Double# -> (# Int#, Int# #)
decodeDouble_Int64# x = case decodeFloat (D# x) of (mantissa, I# power) -> (# integerToInt# mantissa, power #)

decodeFloat_Int# :: Float# -> (# Int#, Int# #)
decodeFloat_Int# x = case decodeFloat (F# x) of (mantissa, I# power) -> (# integerToInt# mantissa, power #)

cstringLength# :: Addr# -> Int#
cstringLength# address = go 0#
  where
    go count = case indexCharOffAddr# address count of { '\0'# -> count; _ -> go (count +# 1#) }

compareByteArrays# :: ByteArray# -> Int# -> ByteArray# -> Int# -> Int# -> Int#
compareByteArrays# _ _ _ _ 0# = 0#
compareByteArrays# first at second other count =
  case word2Int# (indexWord8Array# first at) -# word2Int# (indexWord8Array# second other) of
    0# -> compareByteArrays# first (at +# 1#) second (other +# 1#) (count -# 1#)
    difference -> difference

noDuplicate# :: State# s -> State# s
noDuplicate# s = s
