{-# LANGUAGE NoImplicitPrelude #-}

-- | Moves bytes between a handle's buffer and its file. Functions that can fail take their caller's name.
module Whittle.IO.Buffer where

import Whittle.Exception.Control
import Whittle.IO.Bytes
import Whittle.IO.Error
import Whittle.IO.Handle
import Whittle.Monad
import Whittle.Pure
import Whittle.ST

failOn :: Handle -> String -> (IOErrorType, String) -> IO a
failOn handle caller fault = ioError (handleError handle caller fault)
{-# NOINLINE failOn #-}

-- | Throws what a system call reports.
checked :: Handle -> String -> IO Int -> IO Int
checked handle caller call = call >>= \result -> if result < 0 then failOn handle caller (systemFault result) else pure result
{-# INLINE checked #-}

requireOpen :: Handle -> String -> IO ()
requireOpen handle caller = readIORef (status handle) >>= \state -> case state of
  Open -> pure ()
  SemiClosed -> failOn handle caller (IllegalOperation, "handle is semi-closed")
  Closed -> failOn handle caller (IllegalOperation, "handle is closed")

prepareToWrite, prepareToRead, flushOutput, returnInput :: Handle -> String -> IO ()
prepareToWrite handle caller = do
  requireOpen handle caller
  case handleMode handle of
    ReadMode -> failOn handle caller (IllegalOperation, "handle is not open for writing")
    ReadWriteMode -> returnInput handle caller
    _ -> pure ()

prepareToRead handle caller = do
  requireOpen handle caller
  case handleMode handle of
    ReadMode -> pure ()
    ReadWriteMode -> flushOutput handle caller
    _ -> failOn handle caller (IllegalOperation, "handle is not open for reading")

flushOutput handle caller = do
  end <- getRegister handle OutputEnd
  when (end > 0) $ do
    setRegister handle OutputEnd 0
    () <$ checked handle caller (systemWrite (descriptor handle) (buffer handle) 0 end)

-- Steps back in the file over what was read ahead.
returnInput handle caller = do
  unread <- bufferedInput handle
  when (unread > 0) (() <$ checked handle caller (systemSeek (descriptor handle) (negate unread) 1))
  setRegister handle InputStart 0
  setRegister handle InputEnd 0

bufferedInput :: Handle -> IO Int
bufferedInput handle = (-) <$> getRegister handle InputEnd <*> getRegister handle InputStart
{-# INLINE bufferedInput #-}

-- | Reads more, after what has not been taken yet. False at the end of the file.
refill :: Handle -> String -> IO Bool
refill handle caller = do
  start <- getRegister handle InputStart
  kept <- bufferedInput handle
  copyBytes (buffer handle) start (buffer handle) 0 kept
  setRegister handle InputStart 0
  setRegister handle InputEnd kept
  count <- checked handle caller (systemRead (descriptor handle) (buffer handle) kept (bufferSize - kept))
  setRegister handle InputEnd (kept + count)
  pure $! count > 0

-- | Gives the end of the output, after which there is room for this many bytes.
makeRoom :: Handle -> String -> Int -> IO Int
makeRoom handle caller count = do
  end <- getRegister handle OutputEnd
  if end + count <= bufferSize then pure end else 0 <$ flushOutput handle caller
{-# INLINE makeRoom #-}
