{-# LANGUAGE MagicHash #-}

-- | Floating-point numbers with their constructors, and direct conversions.
module GHC.Float
  ( Float (..), Double (..), Floating (..), RealFloat (..), float2Double, double2Float, int2Double, double2Int
  , int2Float, float2Int, castDoubleToWord64, castWord64ToDouble, castFloatToWord32, castWord32ToFloat
  , floatToDigits, showFloat, fromRat
  ) where

import GHC.Prim
import Numeric
import Whittle.Float
import Whittle.Machine
import Whittle.Sized
import Whittle.Types

int2Float :: Int -> Float
int2Float (I# x) = F# (int2Float# x)

float2Int :: Float -> Int
float2Int (F# x) = I# (float2Int# x)

castDoubleToWord64 :: Double -> Word64
castDoubleToWord64 (D# x) = W64# (doubleToBits# x)

castWord64ToDouble :: Word64 -> Double
castWord64ToDouble (W64# bits) = D# (bitsToDouble# bits)

castFloatToWord32 :: Float -> Word32
castFloatToWord32 (F# x) = W32# (floatToBits# x)

castWord32ToFloat :: Word32 -> Float
castWord32ToFloat (W32# bits) = F# (bitsToFloat# bits)
