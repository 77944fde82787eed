{-# LANGUAGE CPP, MagicHash, ScopedTypeVariables, UnboxedTuples #-}

-- | Values with a layout in memory outside the heap.
module Foreign.Storable (Storable (..)) where

import Data.Complex
import Foreign.Ptr
import GHC.Prim
import Whittle.IO.Bytes (effect)
import Whittle.Pointer
import Whittle.Sized
import Whittle.Types

class Storable a where
  -- | These two do not look at their argument.
  sizeOf, alignment :: a -> Int
  peekElemOff :: Ptr a -> Int -> IO a
  pokeElemOff :: Ptr a -> Int -> a -> IO ()
  peekByteOff :: Ptr b -> Int -> IO a
  pokeByteOff :: Ptr b -> Int -> a -> IO ()
  peek :: Ptr a -> IO a
  poke :: Ptr a -> a -> IO ()
  peekElemOff pointer i = peekByteOff pointer (i * sizeOf (undefined :: a))
  pokeElemOff pointer i value = pokeByteOff pointer (i * sizeOf value) value
  peekByteOff pointer bytes = peek (pointer `plusPtr` bytes)
  pokeByteOff pointer bytes value = poke (pointer `plusPtr` bytes) value
  peek pointer = peekElemOff pointer 0
  poke pointer value = pokeElemOff pointer 0 value
  {-# MINIMAL sizeOf, alignment, (peek | peekElemOff | peekByteOff), (poke | pokeElemOff | pokeByteOff) #-}

#define STORABLE(Type, Box, size, read, write) \
  instance Storable Type where \
    { sizeOf _ = size \
    ; alignment _ = size \
    ; peekElemOff (Ptr address) (I# i) = IO (\s -> case read address i s of { (# t, x #) -> (# t, Box x #) }) \
    ; pokeElemOff (Ptr address) (I# i) (Box x) = effect (\s -> write address i x s) }

STORABLE(Char, C#, 4, readWideCharOffAddr#, writeWideCharOffAddr#)
STORABLE(Int, I#, 8, readIntOffAddr#, writeIntOffAddr#)
STORABLE(Word, W#, 8, readWordOffAddr#, writeWordOffAddr#)
STORABLE(Double, D#, 8, readDoubleOffAddr#, writeDoubleOffAddr#)
STORABLE(Float, F#, 4, readFloatOffAddr#, writeFloatOffAddr#)
STORABLE(Int8, I8#, 1, readInt8OffAddr#, writeInt8OffAddr#)
STORABLE(Int16, I16#, 2, readInt16OffAddr#, writeInt16OffAddr#)
STORABLE(Int32, I32#, 4, readInt32OffAddr#, writeInt32OffAddr#)
STORABLE(Int64, I64#, 8, readInt64OffAddr#, writeInt64OffAddr#)
STORABLE(Word8, W8#, 1, readWord8OffAddr#, writeWord8OffAddr#)
STORABLE(Word16, W16#, 2, readWord16OffAddr#, writeWord16OffAddr#)
STORABLE(Word32, W32#, 4, readWord32OffAddr#, writeWord32OffAddr#)
STORABLE(Word64, W64#, 8, readWord64OffAddr#, writeWord64OffAddr#)
STORABLE((Ptr a), Ptr, 8, readAddrOffAddr#, writeAddrOffAddr#)
STORABLE((FunPtr a), FunPtr, 8, readAddrOffAddr#, writeAddrOffAddr#)

instance Storable () where
  sizeOf _ = 0
  alignment _ = 1
  peek _ = pure ()
  poke _ _ = pure ()

instance Storable Bool where
  sizeOf _ = 4
  alignment _ = 4
  peek pointer = (/= (0 :: Int32)) <$> peek (castPtr pointer)
  poke pointer flag = poke (castPtr pointer) (if flag then 1 else 0 :: Int32)

instance Storable a => Storable (Complex a) where
  sizeOf _ = 2 * sizeOf (undefined :: a)
  alignment _ = alignment (undefined :: a)
  peek pointer = (:+) <$> peek (castPtr pointer) <*> peekElemOff (castPtr pointer) 1
  poke pointer (x :+ y) = poke (castPtr pointer) x >> pokeElemOff (castPtr pointer) 1 y
