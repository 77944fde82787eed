{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | How a program starts and ends.
module Whittle.TopHandler (runMain) where

import GHC.Prim
import Whittle.Arguments
import Whittle.Exception
import Whittle.Exception.Control
import Whittle.Failure (Failure (..))
import Whittle.IO.Buffer
import Whittle.IO.Bytes
import Whittle.IO.Error
import Whittle.IO.Files
import Whittle.IO.Handle
import Whittle.IO.Output
import Whittle.Pure
import Whittle.ST
import Whittle.Types

runMain :: IO a -> State# RealWorld -> State# RealWorld
runMain program s = case unIO (guarded (announceExceptions >> program >> flushEverything)) s of (# s1, _ #) -> s1
{-# NOINLINE runMain #-}

announceExceptions :: IO ()
announceExceptions = do
  announce 0 (toException NonTermination)
  announce 1 (toException StackOverflow)
  announce 2 (toException HeapOverflow)
  announce 3 (toException UserInterrupt)
  where
    announce :: Int -> SomeException -> IO ()
    announce (I# event) exception = effect (\s -> setRuntimeException# event (Thrown exception) s)

flushEverything :: IO ()
flushEverything = readIORef openHandles >>= \files -> mapM_ (\file -> flushOutput file "hFlush") (files ++ [stdout, stderr])

-- | Showing an exception may throw another, which then takes its place.
guarded :: IO () -> IO ()
guarded action = action `catch` \exception -> guarded (finish exception)

finish :: SomeException -> IO ()
finish exception
  | Just code <- fromException exception = flushEverything >> systemExit (exitStatus code)
  | Just UserInterrupt <- fromException exception = leave (-2)
  | Just StackOverflow <- fromException exception = report 2 " (WHITTLE_MAX_STACK sets the limit)"
  | Just HeapOverflow <- fromException exception = report 251 " (WHITTLE_MAX_HEAP sets the limit)"
  | Just problem <- fromException exception, isClosedPipe problem = leave 0
  | otherwise = report 1 ""
  where
    isClosedPipe problem = ioe_type problem == ResourceVanished && ioe_handle problem == Just stdout
    leave code = ignoringFaults flushEverything >> systemExit code
    report code advice = do
      ignoringFaults flushEverything
      name <- getProgName
      writeIORef (buffering stderr) LineBuffering
      ignoringFaults (hPutStrLn stderr (name ++ ": " ++ show exception ++ advice))
      leave code
-- Out of line, it costs a run that ends well nothing: the bytecode back end translates a binding when it is first used.
{-# NOINLINE finish #-}

-- | A negative status asks for that signal.
exitStatus :: ExitCode -> Int
exitStatus ExitSuccess = 0
exitStatus (ExitFailure code) = if code > 255 || code < -127 then 255 else code

ignoringFaults :: IO () -> IO ()
ignoringFaults action = action `catch` \IOError {} -> pure ()
