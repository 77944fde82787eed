{-# LANGUAGE ExistentialQuantification, GeneralizedNewtypeDeriving #-}

-- | Values that C can hold, as numbers in a table.
module Foreign.StablePtr
  ( StablePtr, newStablePtr, deRefStablePtr, freeStablePtr, castStablePtrToPtr, castPtrToStablePtr
  ) where

import Data.IORef
import qualified Data.IntMap as IntMap
import Foreign.Ptr
import Foreign.Storable
import System.IO.Unsafe
import Unsafe.Coerce

newtype StablePtr a = StablePtr (Ptr ())
  deriving (Eq, Storable)

data Held = forall a. Held a

table :: IORef (IntMap.IntMap Held)
table = unsafePerformIO (newIORef IntMap.empty)
{-# NOINLINE table #-}

numberOf :: StablePtr a -> Int
numberOf (StablePtr pointer) = pointer `minusPtr` nullPtr

newStablePtr :: a -> IO (StablePtr a)
newStablePtr value = atomicModifyIORef' table $ \entries ->
  let number = maybe 1 (succ . fst) (IntMap.lookupMax entries)
  in (IntMap.insert number (Held value) entries, StablePtr (nullPtr `plusPtr` number))

deRefStablePtr :: StablePtr a -> IO a
deRefStablePtr stable = readIORef table >>= \entries -> case IntMap.lookup (numberOf stable) entries of
  Just (Held value) -> pure (unsafeCoerce value)
  Nothing -> fail "deRefStablePtr: the pointer has been freed"

freeStablePtr :: StablePtr a -> IO ()
freeStablePtr stable = modifyIORef' table (IntMap.delete (numberOf stable))

castStablePtrToPtr :: StablePtr a -> Ptr ()
castStablePtrToPtr (StablePtr pointer) = pointer

castPtrToStablePtr :: Ptr () -> StablePtr a
castPtrToStablePtr = StablePtr
