{-# LANGUAGE MagicHash, GeneralizedNewtypeDeriving #-}

-- | Addresses outside the heap.
module Foreign.Ptr
  ( Ptr, nullPtr, castPtr, plusPtr, minusPtr, alignPtr, FunPtr, nullFunPtr, castFunPtr, castFunPtrToPtr, castPtrToFunPtr
  , IntPtr (..), ptrToIntPtr, intPtrToPtr, WordPtr (..), ptrToWordPtr, wordPtrToPtr
  ) where

import Data.Bits
import GHC.Prim
import Whittle.Pointer
import Whittle.Types

nullPtr :: Ptr a
nullPtr = Ptr nullAddr#

castPtr :: Ptr a -> Ptr b
castPtr (Ptr address) = Ptr address

plusPtr :: Ptr a -> Int -> Ptr b
plusPtr (Ptr address) (I# bytes) = Ptr (plusAddr# address bytes)

minusPtr :: Ptr a -> Ptr b -> Int
minusPtr (Ptr first) (Ptr second) = I# (minusAddr# first second)

alignPtr :: Ptr a -> Int -> Ptr a
alignPtr pointer boundary = pointer `plusPtr` ((nullPtr `minusPtr` pointer) `mod` boundary)

nullFunPtr :: FunPtr a
nullFunPtr = FunPtr nullAddr#

castFunPtr :: FunPtr a -> FunPtr b
castFunPtr (FunPtr address) = FunPtr address

castFunPtrToPtr :: FunPtr a -> Ptr b
castFunPtrToPtr (FunPtr address) = Ptr address

castPtrToFunPtr :: Ptr a -> FunPtr b
castPtrToFunPtr (Ptr address) = FunPtr address

newtype IntPtr = IntPtr Int
  deriving (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits)

newtype WordPtr = WordPtr Word
  deriving (Eq, Ord, Show, Bounded, Enum, Num, Real, Integral, Bits)

ptrToIntPtr :: Ptr a -> IntPtr
ptrToIntPtr pointer = IntPtr (pointer `minusPtr` nullPtr)

intPtrToPtr :: IntPtr -> Ptr a
intPtrToPtr (IntPtr address) = nullPtr `plusPtr` address

ptrToWordPtr :: Ptr a -> WordPtr
ptrToWordPtr = fromIntegral . ptrToIntPtr

wordPtrToPtr :: WordPtr -> Ptr a
wordPtrToPtr = intPtrToPtr . fromIntegral
