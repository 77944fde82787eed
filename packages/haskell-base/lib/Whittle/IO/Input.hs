{-# LANGUAGE NoImplicitPrelude, BangPatterns #-}

-- | Reading characters.
module Whittle.IO.Input (hIsEOF, hGetChar, hLookAhead, hGetLine, hGetContents) where

import Whittle.IO.Buffer
import Whittle.IO.Bytes
import Whittle.IO.Error
import Whittle.IO.Files
import Whittle.IO.Handle
import Whittle.IO.Utf8
import Whittle.Monad
import Whittle.Pure
import Whittle.ST

hIsEOF :: Handle -> IO Bool
hIsEOF handle = do
  prepareToRead handle "hIsEOF"
  unread <- bufferedInput handle
  if unread > 0 then pure False else refill handle "hIsEOF" >>= \more -> pure $! not more

-- | Reads until the buffer starts with a whole character, and gives its length in bytes: 0 at the end of the file.
awaitCharacter :: Handle -> String -> IO Int
awaitCharacter handle caller = do
  start <- getRegister handle InputStart
  end <- getRegister handle InputEnd
  size <- if start == end then pure 0 else characterLength handle start end
  if size > 0 then pure size else do
    more <- if size == 0 then refill handle caller else pure False
    if more then awaitCharacter handle caller
    else if start == end then pure 0
    else failOn handle caller (InvalidArgument, "invalid byte sequence")

characterLength :: Handle -> Int -> Int -> IO Int
characterLength handle at end =
  getRegister handle Binary >>= \binary -> if binary == 0 then sequenceLength (buffer handle) at end else pure 1
{-# INLINE characterLength #-}

-- | The end of a run of whole characters at the start of the input: at the given byte, or after about so many bytes.
endOfRun :: Handle -> Int -> Int -> IO Int
endOfRun handle !stopByte !most = do
  start <- getRegister handle InputStart
  end <- getRegister handle InputEnd
  let !limit = min end (start + most)
      go :: Int -> IO Int
      go at
        | at >= limit = pure at
        | otherwise = readByte (buffer handle) at >>= \byte ->
            if byte == stopByte then pure at
            else if byte < 0x80 then go (at + 1)
            else characterLength handle at end >>= \size -> if size > 0 then go (at + size) else pure at
  go start

-- | Takes the input up to an offset, and puts it in front of a string.
takeInput :: Handle -> Int -> String -> IO String
takeInput handle !end rest = do
  start <- getRegister handle InputStart
  setRegister handle InputStart end
  binary <- getRegister handle Binary
  if binary == 0 then decodeOnto (buffer handle) start end rest else decodeBytesOnto (buffer handle) start end rest

hGetChar, hLookAhead :: Handle -> IO Char
hGetChar handle = nextCharacter handle "hGetChar" True
hLookAhead handle = nextCharacter handle "hLookAhead" False

nextCharacter :: Handle -> String -> Bool -> IO Char
nextCharacter handle caller consume = do
  prepareToRead handle caller
  size <- awaitCharacter handle caller
  start <- getRegister handle InputStart
  text <- takeInput handle (start + size) []
  unless consume (setRegister handle InputStart start)
  case text of
    char : _ -> pure char
    [] -> failOn handle caller (EOF, "")

hGetLine :: Handle -> IO String
hGetLine handle = do
  prepareToRead handle "hGetLine"
  size <- awaitCharacter handle "hGetLine"
  if size == 0 then failOn handle "hGetLine" (EOF, "") else restOfLine handle

restOfLine :: Handle -> IO String
restOfLine handle = do
  stop <- endOfRun handle newline bufferSize
  end <- getRegister handle InputEnd
  part <- takeInput handle stop []
  next <- if stop < end then readByte (buffer handle) stop else pure 0
  if next == newline then part <$ setRegister handle InputStart (stop + 1) else do
    size <- awaitCharacter handle "hGetLine"
    if size == 0 then pure part else (part ++) <$> restOfLine handle
  where
    newline = 10 :: Int

hGetContents :: Handle -> IO String
hGetContents handle = do
  prepareToRead handle "hGetContents"
  writeIORef (status handle) SemiClosed
  lazyInput handle

-- | Decodes a short run at a time, so that most of the string dies young.
lazyInput :: Handle -> IO String
lazyInput handle = unsafeInterleaveIO $ readIORef (status handle) >>= \state -> case state of
  Closed -> failOn handle "hGetContents" (IllegalOperation, "delayed read on closed handle")
  _ -> do
    size <- awaitCharacter handle "hGetContents"
    if size == 0 then [] <$ hClose handle else do
      stop <- endOfRun handle (-1) 512
      lazyInput handle >>= takeInput handle stop
