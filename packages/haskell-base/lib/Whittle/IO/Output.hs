{-# LANGUAGE NoImplicitPrelude, BangPatterns #-}

-- | Writing characters.
module Whittle.IO.Output (hPutChar, hPutStr, hPutStrLn, hFlush) where

import Whittle.IO.Buffer
import Whittle.IO.Bytes
import Whittle.IO.Handle
import Whittle.IO.Utf8
import Whittle.Machine
import Whittle.Monad
import Whittle.Pure
import Whittle.ST

hFlush :: Handle -> IO ()
hFlush handle = prepareToWrite handle "hFlush" >> flushOutput handle "hFlush"

-- | Gives the offset after the character.
encodeFor :: Handle -> Bytes -> Int -> Char -> IO Int
encodeFor handle bytes at char
  | char < '\x80' = asByte
  | otherwise = getRegister handle Binary >>= \binary -> if binary == 0 then encodeChar bytes at char else asByte
  where
    asByte = writeByte bytes at (ord char) >> (pure $! at + 1)
{-# INLINE encodeFor #-}

hPutChar :: Handle -> Char -> IO ()
hPutChar handle !char = do
  prepareToWrite handle "hPutChar"
  at <- makeRoom handle "hPutChar" 4
  encodeFor handle (buffer handle) at char >>= setRegister handle OutputEnd
  readIORef (buffering handle) >>= \mode -> case mode of
    BlockBuffering _ -> pure ()
    LineBuffering | char /= '\n' -> pure ()
    _ -> flushOutput handle "hPutChar"
{-# NOINLINE hPutChar #-}

hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPutStr handle text = putText handle text False
hPutStrLn handle text = putText handle text True

-- | The most that is encoded before it joins the handle's buffer.
stageSize :: Int
stageSize = 2047

-- | Evaluating the string may itself write to the handle, or throw. So it is encoded in a buffer that this call has
-- to itself, and joins the handle's in whole pieces.
putText :: Handle -> String -> Bool -> IO ()
putText handle text endLine = do
  prepareToWrite handle "hPutStr"
  readIORef (buffering handle) >>= \mode -> case mode of
    NoBuffering -> mapM_ (hPutChar handle) text >> when endLine (hPutChar handle '\n')
    LineBuffering -> staged True
    BlockBuffering _ -> staged False
  where
    staged byLine = do
      spare <- readIORef (staging handle)
      case spare of
        Nothing -> newBytes (stageSize + 4) >>= \stage -> fill handle stage byLine endLine text >> release (Just stage)
        Just stage -> release Nothing >> fill handle stage byLine endLine text >> release spare
    release spare = writeIORef (staging handle) spare
{-# NOINLINE putText #-}

fill :: Handle -> Bytes -> Bool -> Bool -> String -> IO ()
fill handle !stage byLine endLine = go 0
  where
    -- Characters above this take the short way.
    !lowest = if byLine then ord '\n' else -1

    go :: Int -> String -> IO ()
    go !at []
      | endLine = writeByte stage at (ord '\n') >> commit handle stage (at + 1) byLine
      | otherwise = commit handle stage at False
    go at (char : others)
      | ord char > lowest && char < '\x80' && at < stageSize - 1 = writeByte stage at (ord char) >> go (at + 1) others
      | otherwise = do
          next <- encodeFor handle stage at char
          let flush = byLine && char == '\n'
          if flush || next >= stageSize then commit handle stage next flush >> go 0 others else go next others
{-# NOINLINE fill #-}

commit :: Handle -> Bytes -> Int -> Bool -> IO ()
commit handle !stage !count flush = do
  prepareToWrite handle "hPutStr"
  at <- makeRoom handle "hPutStr" count
  copyBytes stage 0 (buffer handle) at count
  setRegister handle OutputEnd (at + count)
  when flush (flushOutput handle "hPutStr")
{-# NOINLINE commit #-}
