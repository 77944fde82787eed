{-# LANGUAGE CPP, GeneralizedNewtypeDeriving #-}

-- | C's types, as they are on 64-bit Linux.
module Foreign.C.Types where

import Data.Bits
import Foreign.Storable
import Whittle.Ix
import Whittle.Sized

#define AS_NUMBER(Type) \
  instance Show Type where { showsPrec context (Type x) = showsPrec context x }; \
  instance Read Type where { readsPrec context text = [(Type x, rest) | (x, rest) <- readsPrec context text] }

#define INTEGRAL(Type, Held) \
  newtype Type = Type Held deriving (Eq, Ord, Num, Enum, Real, Storable, Bounded, Integral, Ix, Bits, FiniteBits); \
  AS_NUMBER(Type)

#define FLOATING(Type, Held) \
  newtype Type = Type Held deriving (Eq, Ord, Num, Enum, Real, Storable, Fractional, Floating, RealFrac, RealFloat); \
  AS_NUMBER(Type)

INTEGRAL(CChar, Int8)
INTEGRAL(CSChar, Int8)
INTEGRAL(CUChar, Word8)
INTEGRAL(CBool, Word8)
INTEGRAL(CShort, Int16)
INTEGRAL(CUShort, Word16)
INTEGRAL(CInt, Int32)
INTEGRAL(CUInt, Word32)
INTEGRAL(CWchar, Int32)
INTEGRAL(CLong, Int64)
INTEGRAL(CULong, Word64)
INTEGRAL(CLLong, Int64)
INTEGRAL(CULLong, Word64)
INTEGRAL(CSize, Word64)
INTEGRAL(CPtrdiff, Int64)
INTEGRAL(CIntPtr, Int64)
INTEGRAL(CUIntPtr, Word64)
INTEGRAL(CIntMax, Int64)
INTEGRAL(CUIntMax, Word64)
INTEGRAL(CUSeconds, Word32)
INTEGRAL(CTime, Int64)
INTEGRAL(CClock, Int64)
FLOATING(CFloat, Float)
FLOATING(CDouble, Double)

data CFile

-- Going through `Rational` would be slow, and would lose infinities and NaN.
{-# RULES
"realToFrac/CDouble/from" forall x. realToFrac x = case x of CDouble held -> realToFrac held
"realToFrac/CDouble/to" forall x. realToFrac x = CDouble (realToFrac x)
"realToFrac/CFloat/from" forall x. realToFrac x = case x of CFloat held -> realToFrac held
"realToFrac/CFloat/to" forall x. realToFrac x = CFloat (realToFrac x)
  #-}
