{-# LANGUAGE NoImplicitPrelude, BangPatterns #-}

-- | UTF-8, to and from buffers.
--
-- A byte that is not valid in a path or an argument stands in a string as the code U+DC00 plus that byte, and is
-- written back as the byte that it was.
module Whittle.IO.Utf8 (encodeChar, encodeText, sequenceLength, decodeOnto, decodeBytesOnto, decodeLoosely) where

import Whittle.IO.Bytes
import Whittle.Machine
import Whittle.Pure

-- | Writes up to four bytes, and gives the offset after them.
encodeChar :: Bytes -> Int -> Char -> IO Int
encodeChar !bytes !at char
  | code < 0x80 || code >= 0xDC80 && code <= 0xDCFF = write 0 0
  | code < 0x800 = write 0xC0 1
  | code < 0x10000 = write 0xE0 2
  | otherwise = write 0xF0 3
  where
    code = ord char
    write :: Int -> Int -> IO Int
    write marker following = do
      writeByte bytes at (marker `bitOr` code `shiftDown` (6 * following))
      mapM_ (\i -> writeByte bytes (at + i) (0x80 `bitOr` code `shiftDown` (6 * (following - i)) `bitAnd` 0x3F)) [1 .. following]
      pure $! at + following + 1
{-# NOINLINE encodeChar #-}

encodeText :: String -> IO Bytes
encodeText text = do
  scratch <- newBytes (4 * length text)
  let go :: Int -> String -> IO Int
      go at [] = pure at
      go at (char : others) = encodeChar scratch at char >>= \next -> go next others
  size <- go 0 text
  exact <- newBytes size
  exact <$ copyBytes scratch 0 exact 0 size

-- | Of the character at an offset, given the end of the data: its length, 0 if it is cut short, or -1 if it is wrong.
sequenceLength :: Bytes -> Int -> Int -> IO Int
sequenceLength !bytes !at !end = readByte bytes at >>= start
  where
    start :: Int -> IO Int
    start lead
      | lead < 0x80 = pure 1
      | lead < 0xC2 || lead > 0xF4 = pure (-1)
      | lead < 0xE0 = check 2 1 0x80 0xBF
      | lead < 0xF0 = check 3 1 (if lead == 0xE0 then 0xA0 else 0x80) (if lead == 0xED then 0x9F else 0xBF)
      | otherwise = check 4 1 (if lead == 0xF0 then 0x90 else 0x80) (if lead == 0xF4 then 0x8F else 0xBF)

    -- The range of the second byte rules out long forms, surrogates, and codes beyond Unicode.
    check :: Int -> Int -> Int -> Int -> IO Int
    check !size !i !low !high
      | i == size = pure size
      | at + i >= end = pure 0
      | otherwise = readByte bytes (at + i) >>= \byte ->
          if byte >= low && byte <= high then check size (i + 1) 0x80 0xBF else pure (-1)
{-# NOINLINE sequenceLength #-}

-- | The valid text between two offsets, in front of a string. It is built backwards, so it takes no thunk or stack.
decodeOnto :: Bytes -> Int -> Int -> String -> IO String
decodeOnto !bytes !from = go
  where
    go :: Int -> String -> IO String
    go end rest
      | end == from = pure rest
      | otherwise = readByte bytes (end - 1) >>= \byte ->
          if byte < 0x80 then let !char = unsafeChr byte in go (end - 1) (char : rest)
          else gather (end - 2) 1 (byte `bitAnd` 0x3F) rest

    gather :: Int -> Int -> Int -> String -> IO String
    gather !at !count !code rest = readByte bytes at >>= \byte ->
      if byte < 0xC0 then gather (at - 1) (count + 1) (code `bitOr` (byte `bitAnd` 0x3F) `shiftUp` (6 * count)) rest
      else let !char = unsafeChr (code `bitOr` (byte `bitAnd` 0x3F `shiftDown` count) `shiftUp` (6 * count))
           in go at (char : rest)

-- | Likewise, with each byte as a character.
decodeBytesOnto :: Bytes -> Int -> Int -> String -> IO String
decodeBytesOnto !bytes !from end rest
  | end == from = pure rest
  | otherwise = readByte bytes (end - 1) >>= \byte ->
      let !char = unsafeChr byte in decodeBytesOnto bytes from (end - 1) (char : rest)

decodeLoosely :: Bytes -> IO String
decodeLoosely bytes = go 0 0
  where
    end = sizeOfBytes bytes
    go :: Int -> Int -> IO String
    go from at
      | at == end = decodeOnto bytes from at []
      | otherwise = sequenceLength bytes at end >>= \size ->
          if size > 0 then go from (at + size) else do
            byte <- readByte bytes at
            rest <- go (at + 1) (at + 1)
            decodeOnto bytes from at (unsafeChr (0xDC00 + byte) : rest)
