{-# LANGUAGE NoImplicitPrelude #-}

-- | Opening and closing files.
module Whittle.IO.Files (openFile, openWithFlags, withFile, hClose, openHandles) where

import Whittle.Exception.Control
import Whittle.IO.Buffer
import Whittle.IO.Bytes
import Whittle.IO.Error
import Whittle.IO.Handle
import Whittle.IO.Utf8
import Whittle.Monad
import Whittle.Pure
import Whittle.ST

-- | The files that are open, so that they can be flushed at the end of the program.
openHandles :: IORef [Handle]
openHandles = unsafePerformIO (newIORef [])
{-# NOINLINE openHandles #-}

openFile :: FilePath -> IOMode -> IO Handle
openFile path mode = openWithFlags "openFile" (fromEnum mode) path mode

-- | A file has one writer or any number of readers, as far as its path tells. That keeps a program from emptying a
-- file that it is still reading lazily.
openWithFlags :: String -> Int -> FilePath -> IOMode -> IO Handle
openWithFlags caller flags path mode = do
  bytes <- encodeText path
  others <- readIORef openHandles
  when (take 5 path /= "/dev/" && any conflicts others) (refuse (ResourceBusy, "file is locked"))
  when ('\0' `elem` path) (refuse (InvalidArgument, "the path holds a zero character"))
  file <- systemOpen bytes flags
  when (file < 0) (refuse (systemFault file))
  handle <- newHandle path file mode
  handle <$ writeIORef openHandles (handle : others)
  where
    conflicts other = tidied (handleName other) == tidied path && (isWritable mode || isWritable (handleMode other))
    refuse :: (IOErrorType, String) -> IO ()
    refuse fault = ioError (pathError path caller fault)

-- | Without the parts that lead nowhere: @./@ and doubled slashes.
tidied :: FilePath -> FilePath
tidied ('.' : '/' : rest) = tidied (dropWhile (== '/') rest)
tidied path = case break (== '/') path of
  (part, []) -> part
  (part, rest) -> part ++ '/' : tidied (dropWhile (== '/') rest)

withFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withFile path mode use = bracket (openFile path mode) hClose use

hClose :: Handle -> IO ()
hClose handle = readIORef (status handle) >>= \state -> case state of
  Closed -> pure ()
  _ -> do
    writeIORef (status handle) Closed
    remaining <- filter (/= handle) <$> readIORef openHandles
    length remaining `seq` writeIORef openHandles remaining
    flushOutput handle "hClose" `finally` checked handle "hClose" (systemClose (descriptor handle))
