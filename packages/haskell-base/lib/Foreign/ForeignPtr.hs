-- | Pointers that own their memory. The collector runs no finalisers, so only `finalizeForeignPtr` frees it.
module Foreign.ForeignPtr
  ( ForeignPtr, FinalizerPtr, newForeignPtr, newForeignPtr_, addForeignPtrFinalizer
  , mallocForeignPtr, mallocForeignPtrBytes, mallocForeignPtrArray, mallocForeignPtrArray0
  , withForeignPtr, touchForeignPtr, finalizeForeignPtr, castForeignPtr, plusForeignPtr
  ) where

import Data.IORef
import Foreign.Marshal.Alloc
import Foreign.Marshal.Array
import Foreign.Ptr
import Foreign.Storable

-- | The address, and what is still to be done to release it.
data ForeignPtr a = ForeignPtr !(Ptr a) !(IORef (IO ()))

instance Eq (ForeignPtr a) where
  ForeignPtr first _ == ForeignPtr second _ = first == second

instance Ord (ForeignPtr a) where
  compare (ForeignPtr first _) (ForeignPtr second _) = compare first second

instance Show (ForeignPtr a) where
  show (ForeignPtr pointer _) = show pointer

newForeignPtr_, owning :: Ptr a -> IO (ForeignPtr a)
newForeignPtr_ pointer = ForeignPtr pointer <$> newIORef (pure ())
owning pointer = ForeignPtr pointer <$> newIORef (free pointer)

type FinalizerPtr a = FunPtr (Ptr a -> IO ())

foreign import ccall "dynamic" runFinalizer :: FinalizerPtr a -> Ptr a -> IO ()

newForeignPtr :: FinalizerPtr a -> Ptr a -> IO (ForeignPtr a)
newForeignPtr finalizer pointer = ForeignPtr pointer <$> newIORef (runFinalizer finalizer pointer)

-- | It runs before those that are there.
addForeignPtrFinalizer :: FinalizerPtr a -> ForeignPtr a -> IO ()
addForeignPtrFinalizer finalizer (ForeignPtr pointer release) = modifyIORef release (runFinalizer finalizer pointer >>)

mallocForeignPtr :: Storable a => IO (ForeignPtr a)
mallocForeignPtr = malloc >>= owning

mallocForeignPtrBytes :: Int -> IO (ForeignPtr a)
mallocForeignPtrBytes size = mallocBytes size >>= owning

mallocForeignPtrArray, mallocForeignPtrArray0 :: Storable a => Int -> IO (ForeignPtr a)
mallocForeignPtrArray count = mallocArray count >>= owning
mallocForeignPtrArray0 count = mallocArray0 count >>= owning

withForeignPtr :: ForeignPtr a -> (Ptr a -> IO b) -> IO b
withForeignPtr (ForeignPtr pointer _) use = use pointer

touchForeignPtr, finalizeForeignPtr :: ForeignPtr a -> IO ()
touchForeignPtr _ = pure ()
finalizeForeignPtr (ForeignPtr _ release) = atomicModifyIORef release (\action -> (pure (), action)) >>= id

castForeignPtr :: ForeignPtr a -> ForeignPtr b
castForeignPtr owner = plusForeignPtr owner 0

plusForeignPtr :: ForeignPtr a -> Int -> ForeignPtr b
plusForeignPtr (ForeignPtr pointer release) bytes = ForeignPtr (pointer `plusPtr` bytes) release
