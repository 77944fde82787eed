{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples, BangPatterns #-}

-- | Exact conversions between floating-point numbers and integers.
module Whittle.Float.Convert
  ( decodeDouble, decodeSingle, encodeDouble, encodeSingle, doubleBits, ratioToDouble, ratioToFloat, doubleToRatio
  , truncateLarge, roundToEven
  ) where

import GHC.Prim
import Whittle.Kernel

doubleBits :: Double -> Int
doubleBits (D# x) = I# (word2Int# (doubleToBits# x))

-- | A mantissa with its highest bit set, unless it is zero, and an exponent.
decodeDouble :: Double -> (Integer, Int)
decodeDouble x = decodeFields 52 1075 (bits < 0) (bits `shiftDown` 52 `bitAnd` 0x7FF) bits
  where
    bits = doubleBits x

decodeSingle :: Float -> (Integer, Int)
decodeSingle (F# x) = decodeFields 23 150 (bits >= 0x80000000) (bits `shiftDown` 23 `bitAnd` 0xFF) bits
  where
    bits = I# (word2Int# (floatToBits# x))

decodeFields :: Int -> Int -> Bool -> Int -> Int -> (Integer, Int)
decodeFields width bias negative biased bits
  | biased /= 0 = result (fraction + hidden) (biased - bias)
  | fraction == 0 = (0, 0)
  | otherwise = result (fraction `shiftUp` missing) (1 - bias - missing)
  where
    hidden = 1 `shiftUp` width
    fraction = bits `bitAnd` (hidden - 1)
    missing = width + 1 - bitLength (intToInteger fraction)
    result :: Int -> Int -> (Integer, Int)
    result mantissa !power = let !signed = intToInteger (if negative then negate mantissa else mantissa) in (signed, power)
{-# INLINE decodeFields #-}

encodeDouble :: Integer -> Int -> Double
encodeDouble mantissa (I# power) = D# (encodeDouble# mantissa power)

encodeSingle :: Integer -> Int -> Float
encodeSingle mantissa (I# power) = F# (encodeFloat# mantissa power)

-- | The nearest value to a quotient. Where both parts convert exactly, one division gives it, and is folded for
-- a literal in overloaded code once that is specialised.
ratioToDouble :: Integer -> Integer -> Double
ratioToDouble n d
  | n < 0x20000000000000 && n > -0x20000000000000 && d < 0x20000000000000 =
      D# (encodeDouble# n 0# /## encodeDouble# d 0#)
  | otherwise = divideRounded encodeDouble n d
{-# INLINE [1] ratioToDouble #-}

ratioToFloat :: Integer -> Integer -> Float
ratioToFloat n d
  | n < 0x1000000 && n > -0x1000000 && d < 0x1000000 = F# (divideFloat# (encodeFloat# n 0#) (encodeFloat# d 0#))
  | otherwise = divideRounded encodeSingle n d
{-# INLINE [1] ratioToFloat #-}

-- | Divides to more bits than any format keeps, and sets the last if something is left, so that `encode` rounds once.
divideRounded :: (Integer -> Int -> a) -> Integer -> Integer -> a
divideRounded encode n d
  | d == 0 = encode (signum n) 100000
  | otherwise = case quotRemInteger# (n `shiftIntegerUp` max 0 scale) (d `shiftIntegerUp` max 0 (negate scale)) of
      (# quotient, remainder #) -> encode (2 * quotient + signum remainder) (negate scale - 1)
  where
    scale = 58 + bitLength d - bitLength n
{-# NOINLINE divideRounded #-}

-- | In lowest terms.
doubleToRatio :: Double -> (Integer, Integer)
doubleToRatio x = case decodeDouble x of
  (mantissa, power)
    | power >= 0 -> (mantissa `shiftIntegerUp` power, 1)
    | otherwise ->
        let zeros = min (negate power) (wordToInt (W# (ctz# (integerToWord# mantissa))))
        in (mantissa `shiftIntegerDown` zeros, 1 `shiftIntegerUp` (negate power - zeros))

-- | For a number too large to have a fraction.
truncateLarge :: Double -> Integer
truncateLarge x = case decodeDouble x of (mantissa, power) -> mantissa `shiftIntegerUp` power
{-# NOINLINE truncateLarge #-}

-- | Adding 2^52 leaves no bits for a fraction, so the processor's own rounding does the work.
roundToEven :: Double -> Int
roundToEven x
  | abs x >= shifter = double2Int x
  | x >= 0 = double2Int ((x + shifter) - shifter)
  | otherwise = double2Int ((x - shifter) + shifter)
  where
    shifter = 0x10000000000000 :: Double
