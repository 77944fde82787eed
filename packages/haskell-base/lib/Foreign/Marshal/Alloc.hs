{-# LANGUAGE MagicHash, ScopedTypeVariables, UnboxedTuples #-}

-- | Memory from C's allocator.
module Foreign.Marshal.Alloc
  ( alloca, allocaBytes, allocaBytesAligned, malloc, mallocBytes, calloc, callocBytes, realloc, reallocBytes, free
  , finalizerFree
  ) where

import Foreign.Ptr
import Foreign.Storable
import GHC.Prim
import Whittle.Exception.Control
import Whittle.IO.Bytes (effect)
import Whittle.IO.Error
import Whittle.Pointer
import Whittle.Sized
import Whittle.Types

reallocBytes :: Ptr a -> Int -> IO (Ptr a)
reallocBytes old 0 = nullPtr <$ free old
reallocBytes (Ptr old) (I# size) = do
  new <- IO (\s -> case reallocateMemory# old size s of (# s1, address #) -> (# s1, Ptr address #))
  if new == nullPtr then ioError (IOError Nothing ResourceExhausted "malloc" "out of memory" Nothing) else pure new

free :: Ptr a -> IO ()
free (Ptr address) = effect (\s -> freeMemory# address s)

foreign import ccall "stdlib.h &free" finalizerFree :: FunPtr (Ptr a -> IO ())

mallocBytes, callocBytes :: Int -> IO (Ptr a)
mallocBytes size = reallocBytes nullPtr (if size == 0 then 1 else size)
callocBytes size = mallocBytes size >>= \block -> block <$ mapM_ (\i -> pokeByteOff block i (0 :: Word8)) [0 .. size - 1]

malloc :: forall a. Storable a => IO (Ptr a)
malloc = mallocBytes (sizeOf (undefined :: a))

calloc :: forall a. Storable a => IO (Ptr a)
calloc = callocBytes (sizeOf (undefined :: a))

realloc :: forall a b. Storable b => Ptr a -> IO (Ptr b)
realloc old = reallocBytes (castPtr old) (sizeOf (undefined :: b))

allocaBytes :: Int -> (Ptr a -> IO b) -> IO b
allocaBytes size use = mallocBytes size >>= \block -> (use block `onException` free block) <* free block

allocaBytesAligned :: Int -> Int -> (Ptr a -> IO b) -> IO b
allocaBytesAligned size boundary use = allocaBytes (size + boundary) (\block -> use (alignPtr block boundary))

alloca :: forall a b. Storable a => (Ptr a -> IO b) -> IO b
alloca use = allocaBytesAligned (sizeOf (undefined :: a)) (alignment (undefined :: a)) use
