{-# LANGUAGE MagicHash #-}

-- | Unsigned integers of fixed width.
module Data.Word
  ( Word, Word8, Word16, Word32, Word64, byteSwap16, byteSwap32, byteSwap64
  , bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

import Data.Bits
import GHC.Prim
import Whittle.Sized

byteSwap16, bitReverse16 :: Word16 -> Word16
byteSwap16 = throughWord64 byteSwap64
bitReverse16 = throughWord64 bitReverse64

byteSwap32, bitReverse32 :: Word32 -> Word32
byteSwap32 = throughWord64 byteSwap64
bitReverse32 = throughWord64 bitReverse64

bitReverse8 :: Word8 -> Word8
bitReverse8 = throughWord64 bitReverse64

byteSwap64, bitReverse64 :: Word64 -> Word64
byteSwap64 (W64# x) = W64# (byteSwap# x)
bitReverse64 = exchange 1 0x5555555555555555 . exchange 2 0x3333333333333333 . exchange 4 0x0F0F0F0F0F0F0F0F . byteSwap64
  where
    exchange :: Int -> Word64 -> Word64 -> Word64
    exchange width lower x = (x .&. lower) `shiftL` width .|. (x `shiftR` width) .&. lower

throughWord64 :: (Integral a, FiniteBits a) => (Word64 -> Word64) -> a -> a
throughWord64 mirror = \x -> fromIntegral (mirror (fromIntegral x) `shiftR` (64 - finiteBitSize x))
{-# INLINE throughWord64 #-}
