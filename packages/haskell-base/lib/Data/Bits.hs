{-# LANGUAGE MagicHash #-}

-- | Operations on the bits of integers, in two's complement.
module Data.Bits (Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized) where

import GHC.Prim
import Whittle.Failure (overflow)
import Whittle.Machine
import Whittle.Ord (below)
import Whittle.Types

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, rotate :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize :: a -> Int
  isSigned :: a -> Bool
  shiftL, unsafeShiftL, shiftR, unsafeShiftR, rotateL, rotateR :: a -> Int -> a
  popCount :: a -> Int
  shift x count = if count >= 0 then shiftL x count else shiftR x (negate count)
  rotate x count = if count >= 0 then rotateL x count else rotateR x (negate count)
  zeroBits = clearBit (bit 0) 0
  setBit x position = x .|. bit position
  clearBit x position = x .&. complement (bit position)
  complementBit x position = x `xor` bit position
  bitSize x = maybe (error "bitSize is undefined") id (bitSizeMaybe x)
  shiftL x count = shift x count
  unsafeShiftL x count = shiftL x count
  shiftR x count = shift x (negate count)
  unsafeShiftR x count = shiftR x count
  rotateL x count = rotate x count
  rotateR x count = rotate x (negate count)
  {-# INLINE shift #-}
  {-# INLINE setBit #-}
  {-# INLINE clearBit #-}
  {-# INLINE complementBit #-}
  {-# INLINE rotateL #-}
  {-# INLINE rotateR #-}
  {-# MINIMAL (.&.), (.|.), xor, complement, (shift | shiftL, shiftR), (rotate | rotateL, rotateR), bitSizeMaybe,
              isSigned, testBit, bit, popCount #-}

class Bits a => FiniteBits a where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: a -> Int
  countLeadingZeros x = length (takeWhile (not . testBit x) [finiteBitSize x - 1, finiteBitSize x - 2 .. 0])
  countTrailingZeros x = length (takeWhile (not . testBit x) [0 .. finiteBitSize x - 1])
  {-# MINIMAL finiteBitSize #-}

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault position = 1 `shiftL` position
{-# INLINE bitDefault #-}

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x position = x .&. bit position /= 0
{-# INLINE testBitDefault #-}

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault x = length (takeWhile (/= 0) (iterate (\rest -> rest .&. (rest - 1)) x))

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x = let y = fromIntegral x in if toInteger y == toInteger x then Just y else Nothing

-- | Chooses between a machine shift and the result of shifting everything out.
checkedShift :: Int -> a -> a -> a
checkedShift count within beyond = if count `below` 64 then within else if count < 0 then overflow else beyond
{-# INLINE checkedShift #-}

instance Bits Word where
  W# x .&. W# y = W# (and# x y)
  W# x .|. W# y = W# (or# x y)
  xor (W# x) (W# y) = W# (xor# x y)
  complement (W# x) = W# (not# x)
  unsafeShiftL (W# x) (I# count) = W# (uncheckedShiftL# x count)
  unsafeShiftR (W# x) (I# count) = W# (uncheckedShiftRL# x count)
  shiftL x count = x `seq` checkedShift count (unsafeShiftL x count) 0
  shiftR x count = x `seq` checkedShift count (unsafeShiftR x count) 0
  -- A machine shift takes its count modulo 64.
  rotate x count = unsafeShiftL x count .|. unsafeShiftR x (negate count)
  zeroBits = 0
  bit position = bitDefault position
  testBit x position = testBitDefault x position
  bitSizeMaybe _ = Just 64
  isSigned _ = False
  popCount (W# x) = wordToInt (W# (popCnt# x))
  {-# INLINE shiftL #-}
  {-# INLINE shiftR #-}
  {-# INLINE bit #-}
  {-# INLINE testBit #-}

instance FiniteBits Word where
  finiteBitSize _ = 64
  countLeadingZeros (W# x) = wordToInt (W# (clz# x))
  countTrailingZeros (W# x) = wordToInt (W# (ctz# x))

instance Bits Int where
  x .&. y = bitAnd x y
  x .|. y = bitOr x y
  xor x y = bitXor x y
  complement (I# x) = I# (notI# x)
  unsafeShiftL x count = shiftUp x count
  unsafeShiftR x count = shiftDown x count
  shiftL x count = x `seq` checkedShift count (shiftUp x count) 0
  shiftR x count = x `seq` checkedShift count (shiftDown x count) (shiftDown x 63)
  rotate x count = wordToInt (rotate (intToWord x) count)
  zeroBits = 0
  bit position = bitDefault position
  testBit x position = testBitDefault x position
  bitSizeMaybe _ = Just 64
  isSigned _ = True
  popCount x = popCount (intToWord x)
  {-# INLINE shiftL #-}
  {-# INLINE shiftR #-}
  {-# INLINE bit #-}
  {-# INLINE testBit #-}

instance FiniteBits Int where
  finiteBitSize _ = 64
  countLeadingZeros x = countLeadingZeros (intToWord x)
  countTrailingZeros x = countTrailingZeros (intToWord x)

instance Bits Integer where
  x .&. y = andInteger# x y
  x .|. y = orInteger# x y
  xor x y = xorInteger# x y
  complement x = -1 - x
  shiftL x count = if count < 0 then overflow else shiftIntegerUp x count
  shiftR x count = if count < 0 then overflow else shiftIntegerDown x count
  rotate x count = shift x count
  zeroBits = 0
  bit position = bitDefault position
  testBit x position = odd (shiftR x position)
  bitSizeMaybe _ = Nothing
  isSigned _ = True
  popCount x = (if x < 0 then negate else id) (I# (popCountInteger# x))

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift x count = x && count == 0
  rotate x _ = x
  bit position = position == 0
  testBit x position = x && position == 0
  bitSizeMaybe _ = Just 1
  isSigned _ = False
  popCount = fromEnum

instance FiniteBits Bool where
  finiteBitSize _ = 1
