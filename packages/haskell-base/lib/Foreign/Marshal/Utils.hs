{-# LANGUAGE MagicHash #-}

-- | Single values and raw bytes outside the heap.
module Foreign.Marshal.Utils
  ( with, new, fromBool, toBool, maybeNew, maybeWith, maybePeek, withMany, copyBytes, moveBytes, fillBytes
  ) where

import Foreign.Marshal.Alloc
import Foreign.Ptr
import Foreign.Storable
import GHC.Prim
import Whittle.IO.Bytes (effect)
import Whittle.Pointer
import Whittle.Sized
import Whittle.Types

with :: Storable a => a -> (Ptr a -> IO b) -> IO b
with value use = alloca (\pointer -> poke pointer value >> use pointer)

new :: Storable a => a -> IO (Ptr a)
new value = malloc >>= \pointer -> pointer <$ poke pointer value

fromBool :: Num a => Bool -> a
fromBool flag = if flag then 1 else 0

toBool :: (Eq a, Num a) => a -> Bool
toBool = (/= 0)

maybeNew :: (a -> IO (Ptr b)) -> Maybe a -> IO (Ptr b)
maybeNew = maybe (pure nullPtr)

maybeWith :: (a -> (Ptr b -> IO c) -> IO c) -> Maybe a -> (Ptr b -> IO c) -> IO c
maybeWith = maybe ($ nullPtr)

maybePeek :: (Ptr a -> IO b) -> Ptr a -> IO (Maybe b)
maybePeek fetch pointer = if pointer == nullPtr then pure Nothing else Just <$> fetch pointer

withMany :: (a -> (b -> r) -> r) -> [a] -> ([b] -> r) -> r
withMany _ [] use = use []
withMany lend (x : xs) use = lend x (\y -> withMany lend xs (use . (y :)))

-- | The destination comes first.
copyBytes, moveBytes :: Ptr a -> Ptr a -> Int -> IO ()
copyBytes = moveBytes
moveBytes (Ptr destination) (Ptr source) (I# size) = effect (\s -> moveMemory# destination source size s)

fillBytes :: Ptr a -> Word8 -> Int -> IO ()
fillBytes pointer byte size = mapM_ (\i -> pokeByteOff pointer i byte) [0 .. size - 1]
