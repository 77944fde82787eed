-- | C's strings, in UTF-8.
module Foreign.C.String
  ( CString, CStringLen, peekCString, peekCStringLen, newCString, newCStringLen, withCString, withCStringLen
  , castCharToCChar, castCCharToChar, castCharToCUChar, castCUCharToChar
  , peekCAString, peekCAStringLen, newCAString, newCAStringLen, withCAString, withCAStringLen
  ) where

import Control.Exception
import Foreign.C.Types
import Foreign.Marshal.Alloc
import Foreign.Marshal.Array
import Foreign.Ptr
import Foreign.Storable
import Whittle.IO.Bytes
import Whittle.IO.Utf8

type CString = Ptr CChar
type CStringLen = (Ptr CChar, Int)

peekCString :: CString -> IO String
peekCString pointer = lengthArray0 0 pointer >>= \size -> peekCStringLen (pointer, size)

peekCStringLen :: CStringLen -> IO String
peekCStringLen (pointer, size) = do
  bytes <- newBytes (max 0 size)
  mapM_ (\i -> peekElemOff pointer i >>= writeByte bytes i . fromIntegral) [0 .. size - 1]
  decodeLoosely bytes

newCString :: String -> IO CString
newCString text = fst <$> newCStringLen text

newCStringLen :: String -> IO CStringLen
newCStringLen text = do
  bytes <- encodeText text
  let size = sizeOfBytes bytes
  pointer <- mallocArray0 size
  mapM_ (\i -> readByte bytes i >>= pokeElemOff pointer i . fromIntegral) [0 .. size - 1]
  (pointer, size) <$ pokeElemOff pointer size 0

withCString :: String -> (CString -> IO a) -> IO a
withCString text use = withCStringLen text (use . fst)

withCStringLen :: String -> (CStringLen -> IO a) -> IO a
withCStringLen text use = bracket (newCStringLen text) (free . fst) use

castCharToCChar :: Char -> CChar
castCharToCChar = fromIntegral . fromEnum

castCCharToChar :: CChar -> Char
castCCharToChar = castCUCharToChar . fromIntegral

castCharToCUChar :: Char -> CUChar
castCharToCUChar = fromIntegral . fromEnum

castCUCharToChar :: CUChar -> Char
castCUCharToChar = toEnum . fromIntegral

-- In the functions below each character is one byte.

peekCAString :: CString -> IO String
peekCAString pointer = map castCCharToChar <$> peekArray0 0 pointer

peekCAStringLen :: CStringLen -> IO String
peekCAStringLen (pointer, size) = map castCCharToChar <$> peekArray size pointer

newCAString :: String -> IO CString
newCAString text = newArray0 0 (map castCharToCChar text)

newCAStringLen :: String -> IO CStringLen
newCAStringLen text = (\pointer -> (pointer, length text)) <$> newCAString text

withCAString :: String -> (CString -> IO a) -> IO a
withCAString text = bracket (newCAString text) free

withCAStringLen :: String -> (CStringLen -> IO a) -> IO a
withCAStringLen text = bracket (newCAStringLen text) (free . fst)
