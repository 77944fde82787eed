{-# LANGUAGE NoImplicitPrelude #-}

-- | What a handle is made of, and the three standard ones.
module Whittle.IO.Handle where

import Whittle.IO.Bytes
import Whittle.Ix
import Whittle.Pure
import Whittle.Read
import Whittle.ST

type FilePath = String

-- | In the order of the modes of @openFile#@.
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
  deriving (Eq, Ord, Enum, Ix, Show, Read)

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Show, Read)

-- | A handle is semi-closed once its contents have been given away as a lazy string.
data Status = Open | SemiClosed | Closed

data Handle = Handle
  { handleName :: FilePath
  , descriptor :: !Int
  , handleMode :: !IOMode
  , -- | Holds input that has not been taken, or output that has not been sent, but never both.
    buffer :: !Bytes
  , registers :: !Bytes
  , status :: !(IORef Status)
  , buffering :: !(IORef BufferMode)
  , -- | Where a string is encoded before it joins the buffer. Empty while that is going on.
    staging :: !(IORef (Maybe Bytes))
  }

instance Eq Handle where
  first == second = sameBytes (registers first) (registers second)

instance Show Handle where
  show handle = "{handle: " ++ handleName handle ++ "}"

-- | The numbers that change with every operation are kept unboxed. `Binary` is 1 where a byte is a character.
data Register = InputStart | InputEnd | OutputEnd | Binary
  deriving Enum

getRegister :: Handle -> Register -> IO Int
getRegister handle register = readSlot (registers handle) (fromEnum register)
{-# INLINE getRegister #-}

setRegister :: Handle -> Register -> Int -> IO ()
setRegister handle register value = writeSlot (registers handle) (fromEnum register) value
{-# INLINE setRegister #-}

bufferSize :: Int
bufferSize = 16384

newHandle :: FilePath -> Int -> IOMode -> IO Handle
newHandle name file mode = do
  terminal <- systemIsTerminal file
  slots <- newBytes (8 * (fromEnum Binary + 1))
  mapM_ (\slot -> writeSlot slots slot 0) [0 .. fromEnum Binary]
  bytes <- newBytes bufferSize
  Handle name file mode bytes slots
    <$> newIORef Open
    <*> newIORef (if file == 2 then NoBuffering else if terminal > 0 then LineBuffering else BlockBuffering Nothing)
    <*> newIORef Nothing
{-# NOINLINE newHandle #-}

stdin, stdout, stderr :: Handle
stdin = unsafePerformIO (newHandle "<stdin>" 0 ReadMode)
stdout = unsafePerformIO (newHandle "<stdout>" 1 WriteMode)
stderr = unsafePerformIO (newHandle "<stderr>" 2 WriteMode)
{-# NOINLINE stdin #-}
{-# NOINLINE stdout #-}
{-# NOINLINE stderr #-}

isReadable, isWritable :: IOMode -> Bool
isReadable mode = mode == ReadMode || mode == ReadWriteMode
isWritable mode = mode /= ReadMode
