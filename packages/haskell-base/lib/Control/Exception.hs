{-# LANGUAGE ExistentialQuantification #-}

-- | Exceptions.
module Control.Exception
  ( module Whittle.Exception, module Whittle.Exception.Control, IOException
  , Handler (..), catches, catchJust, handleJust, tryJust, mapException, assert, allowInterrupt
  , BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..), Deadlock (..), AllocationLimitExceeded (..)
  , TypeError (..)
  ) where

import Whittle.Exception hiding (ExitCode (..))
import Whittle.Exception.Control
import Whittle.IO.Error
import Whittle.ST

data Handler a = forall e. Exception e => Handler (e -> IO a)

instance Functor Handler where
  fmap f (Handler handler) = Handler (fmap f . handler)

catches :: IO a -> [Handler a] -> IO a
catches action handlers = action `catch` \exception ->
  foldr (\(Handler handler) others -> maybe others handler (fromException exception)) (throwIO exception) handlers
{-# NOINLINE catches #-}

catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action handler = action `catch` \exception -> maybe (throwIO exception) handler (select exception)
{-# NOINLINE catchJust #-}

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select handler action = catchJust select action handler

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (Right <$> action) (pure . Left)

mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
mapException change value = unsafePerformIO (evaluate value `catch` (throwIO . change))

assert :: Bool -> a -> a
assert condition value = if condition then value else throw (AssertionFailed "Assertion failed")

allowInterrupt :: IO ()
allowInterrupt = interruptible (pure ())

-- Nothing here throws the exceptions below, but a handler may name them.

data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar
instance Show BlockedIndefinitelyOnMVar where show _ = "thread blocked indefinitely in an MVar operation"
instance Exception BlockedIndefinitelyOnMVar

data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM
instance Show BlockedIndefinitelyOnSTM where show _ = "thread blocked indefinitely in an STM transaction"
instance Exception BlockedIndefinitelyOnSTM

data Deadlock = Deadlock
instance Show Deadlock where show _ = "<<deadlock>>"
instance Exception Deadlock

data AllocationLimitExceeded = AllocationLimitExceeded
instance Show AllocationLimitExceeded where show _ = "allocation limit exceeded"
instance Exception AllocationLimitExceeded

newtype TypeError = TypeError String
instance Show TypeError where show (TypeError message) = message
instance Exception TypeError
