{-# LANGUAGE MagicHash #-}

-- | Addresses outside the heap.
module Foreign.Ptr
  ( Ptr, nullPtr, castPtr, plusPtr, minusPtr, alignPtr, FunPtr, nullFunPtr, castFunPtr, castFunPtrToPtr, castPtrToFunPtr
  ) where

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
