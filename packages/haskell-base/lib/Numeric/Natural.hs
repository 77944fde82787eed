{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | Whole numbers that are not negative. An operation whose result would be throws `Underflow`.
module Numeric.Natural (Natural) where

import Control.DeepSeq
import Control.Exception
import Data.Bits
import Data.Ix
import Text.Printf

newtype Natural = Natural Integer
  deriving (Eq, Ord, Real, Integral, Ix, NFData, PrintfArg)

instance Show Natural where
  showsPrec context (Natural n) = showsPrec context n

instance Read Natural where
  readsPrec context text = [(Natural n, rest) | (n, rest) <- readsPrec context text, n >= 0]

instance Num Natural where
  Natural x + Natural y = Natural (x + y)
  Natural x - Natural y = fromInteger (x - y)
  Natural x * Natural y = Natural (x * y)
  abs n = n
  signum (Natural n) = Natural (signum n)
  fromInteger n = if n < 0 then throw Underflow else Natural n

instance Enum Natural where
  succ n = n + 1
  pred n = n - 1
  toEnum = fromIntegral
  fromEnum = fromIntegral
  enumFrom (Natural x) = map Natural [x ..]
  enumFromThen (Natural x) (Natural y) = map Natural (if y >= x then [x, y ..] else [x, y .. 0])
  enumFromTo (Natural x) (Natural z) = map Natural [x .. z]
  enumFromThenTo (Natural x) (Natural y) (Natural z) = map Natural [x, y .. z]

instance Bits Natural where
  Natural x .&. Natural y = Natural (x .&. y)
  Natural x .|. Natural y = Natural (x .|. y)
  xor (Natural x) (Natural y) = Natural (xor x y)
  complement _ = error "Bits.complement: a Natural has no complement"
  shift (Natural n) count = Natural (shift n count)
  rotate = shift
  zeroBits = 0
  bit position = Natural (bit position)
  clearBit (Natural n) position = Natural (clearBit n position)
  testBit (Natural n) = testBit n
  bitSizeMaybe _ = Nothing
  isSigned _ = False
  popCount (Natural n) = popCount n
