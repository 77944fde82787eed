-- An integer type of a fixed width. It is held in a whole machine word, extended with its sign or with zeros.
--
-- The including module defines TYPE, its constructor BOX, its WIDTH, SIGNED (0 or 1), and NARROW: the primop that
-- cuts a machine word down to it, or nothing.

import Data.Bits
import GHC.Prim
import Whittle.Enum (badEnumArgument)
import Whittle.Failure (overflow)
import Whittle.Ix
import Whittle.Types

#if SIGNED
#define WIDE Int
#define WIDE_BOX I#
data TYPE = BOX Int#
#else
#define WIDE Word
#define WIDE_BOX W#
data TYPE = BOX Word#
#endif

widen :: TYPE -> WIDE
widen (BOX x) = WIDE_BOX x
{-# INLINE widen #-}

-- | `exact` is for a value that is known to fit.
narrow, exact :: WIDE -> TYPE
narrow (WIDE_BOX x) = BOX (NARROW x)
exact (WIDE_BOX x) = BOX x
{-# INLINE narrow #-}
{-# INLINE exact #-}

-- | Its bits, with zeros above them.
bitsOf :: TYPE -> Word
bitsOf x = fromIntegral (widen x) .&. unsafeShiftR maxBound (64 - WIDTH)

badArgument :: String -> a
badArgument method = badEnumArgument ((if SIGNED == (1 :: Int) then "Int" else "Word") ++ show (WIDTH :: Int)) method
{-# NOINLINE badArgument #-}

instance Eq TYPE where
  x == y = widen x == widen y

instance Ord TYPE where
  compare x y = compare (widen x) (widen y)
  x < y = widen x < widen y
  x <= y = widen x <= widen y
  x > y = widen x > widen y
  x >= y = widen x >= widen y

instance Bounded TYPE where
  minBound = exact (unsafeShiftR minBound (64 - WIDTH))
  maxBound = exact (unsafeShiftR maxBound (64 - WIDTH))

instance Show TYPE where
  showsPrec context x = showsPrec context (widen x)

instance Read TYPE where
  readsPrec context text = [(narrow x, rest) | (x, rest) <- readsPrec context text]

instance Num TYPE where
  x + y = narrow (widen x + widen y)
  x - y = narrow (widen x - widen y)
  x * y = narrow (widen x * widen y)
  negate x = narrow (negate (widen x))
  abs x = narrow (abs (widen x))
  signum x = exact (signum (widen x))
  fromInteger n = narrow (fromInteger n)
  {-# INLINE fromInteger #-}

instance Real TYPE where
  toRational x = toRational (widen x)

instance Enum TYPE where
  succ x = if x == maxBound then badArgument "succ" else x + 1
  pred x = if x == minBound then badArgument "pred" else x - 1
  toEnum n = let x = narrow (toEnum n) in if fromEnum x == n then x else badArgument "toEnum"
  fromEnum x = fromEnum (widen x)
  enumFrom x = enumFromTo x maxBound
  enumFromThen x y = enumFromThenTo x y (if y >= x then maxBound else minBound)
  enumFromTo x y = map exact (enumFromTo (widen x) (widen y))
  enumFromThenTo x y z = map exact (enumFromThenTo (widen x) (widen y) (widen z))
  {-# INLINE enumFromTo #-}

-- | The quotient of the least value and -1 does not fit.
quotient :: WIDE -> TYPE
#if SIGNED
quotient x = if x > widen maxBound then overflow else exact x
#else
quotient x = exact x
#endif
{-# INLINE quotient #-}

instance Integral TYPE where
  quot x y = quotient (quot (widen x) (widen y))
  div x y = quotient (div (widen x) (widen y))
  rem x y = exact (rem (widen x) (widen y))
  mod x y = exact (mod (widen x) (widen y))
  quotRem x y = let q = quot x y in q `seq` (q, x - q * y)
  divMod x y = let q = div x y in q `seq` (q, x - q * y)
  toInteger x = toInteger (widen x)
  {-# INLINE quot #-}
  {-# INLINE div #-}
  {-# INLINE rem #-}
  {-# INLINE mod #-}

instance Ix TYPE where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = fromIntegral (widen i - widen low)
  inRange (low, high) i = low <= i && i <= high

instance Bits TYPE where
  x .&. y = exact (widen x .&. widen y)
  x .|. y = exact (widen x .|. widen y)
  xor x y = exact (widen x `xor` widen y)
  complement x = narrow (complement (widen x))
  shiftL x count = narrow (shiftL (widen x) count)
  shiftR x count = exact (shiftR (widen x) count)
  unsafeShiftL x count = narrow (unsafeShiftL (widen x) count)
  unsafeShiftR x count = exact (unsafeShiftR (widen x) count)
  rotate x count =
    let turn = count .&. (WIDTH - 1)
    in fromIntegral (unsafeShiftL (bitsOf x) turn .|. unsafeShiftR (bitsOf x) (WIDTH - turn))
  zeroBits = 0
  bit position = bitDefault position
  testBit x position = testBitDefault x position
  bitSizeMaybe _ = Just WIDTH
  isSigned _ = SIGNED == (1 :: Int)
  popCount x = popCount (bitsOf x)
  {-# INLINE shiftL #-}
  {-# INLINE shiftR #-}
  {-# INLINE rotate #-}
  {-# INLINE bit #-}
  {-# INLINE testBit #-}

instance FiniteBits TYPE where
  finiteBitSize _ = WIDTH
  countLeadingZeros x = countLeadingZeros (bitsOf x) - (64 - WIDTH)
  countTrailingZeros x = min WIDTH (countTrailingZeros (widen x))
