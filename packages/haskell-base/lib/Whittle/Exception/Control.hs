{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples, RankNTypes, KindSignatures #-}

-- | Throwing and catching. What travels in between is a `Failure`.
module Whittle.Exception.Control
  ( throw, throwIO, ioError, evaluate, catch, handle, try, onException, bracket, bracket_, bracketOnError, finally
  , MaskingState (..), getMaskingState, mask, mask_, uninterruptibleMask, uninterruptibleMask_, interruptible
  ) where

import GHC.Prim
import Whittle.Exception
import Whittle.Failure
import Whittle.IO.Error
import Whittle.Pure
import Whittle.Types

toFailure :: SomeException -> Failure SomeException
toFailure exception = case fromException exception :: Maybe IOException of
  Just _ -> IOFailed exception
  Nothing -> Thrown exception
{-# NOINLINE toFailure #-}

fromFailure :: Failure SomeException -> SomeException
fromFailure failure = case failure of
  Thrown exception -> exception
  IOFailed exception -> exception
  ErrorCalled message -> toException (ErrorCall message)
  UserFailed message -> toException (userError message)
  MatchFailed message -> toException (PatternMatchFail message)
  MethodMissing message -> toException (NoMethodError message)
  FieldMissing message -> toException (RecConError message)
  SelectorFailed message -> toException (RecSelError message)
  UpdateFailed message -> toException (RecUpdError message)
  DividedByZero -> toException DivideByZero
  Overflowed -> toException Overflow
  ZeroDenominator -> toException RatioZeroDenominator
{-# NOINLINE fromFailure #-}

throw :: forall (a :: OpenKind) e. Exception e => e -> a
throw exception = raise# (toFailure (toException exception))
{-# NOINLINE throw #-}

throwIO :: Exception e => e -> IO a
throwIO exception = rethrow (toFailure (toException exception))
{-# NOINLINE throwIO #-}

ioError :: IOError -> IO a
ioError problem = rethrow (IOFailed (toException problem))

rethrow :: Failure SomeException -> IO a
rethrow failure = IO (\s -> raiseIO# failure s)

evaluate :: a -> IO a
evaluate value = IO (\s -> seq# value s)
{-# INLINE evaluate #-}

-- | The action is evaluated inside the handler's scope too.
catchFailure :: IO a -> (Failure SomeException -> IO a) -> IO a
catchFailure action handler = IO (\s -> catch# (\s1 -> unIO action s1) (\failure s1 -> unIO (handler failure) s1) s)
{-# INLINE catchFailure #-}

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler = catchFailure action (\failure -> maybe (rethrow failure) handler (fromException (fromFailure failure)))
{-# NOINLINE catch #-}

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle handler action = catch action handler

try :: Exception e => IO a -> IO (Either e a)
try action = catch (fmap Right action) (\exception -> pure (Left exception))
{-# NOINLINE try #-}

onException, finally :: IO a -> IO b -> IO a
onException action cleanUp = catchFailure action (\failure -> cleanUp >> rethrow failure)
finally action cleanUp = bracket_ (pure ()) cleanUp action
{-# NOINLINE onException #-}
{-# NOINLINE finally #-}

bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = mask (\restore -> do
  resource <- acquire
  result <- restore (use resource) `onException` release resource
  _ <- release resource
  pure result)
bracketOnError acquire release use = mask (\restore -> do
  resource <- acquire
  restore (use resource) `onException` release resource)
{-# NOINLINE bracket #-}
{-# NOINLINE bracketOnError #-}

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = bracket before (const after) (const action)

-- | Whether Ctrl-C is held back.
data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible
  deriving (Eq, Show, Enum)

-- | Gives the state from before.
setMaskingState :: MaskingState -> IO MaskingState
setMaskingState state = IO (\s -> case maskInterrupts# (dataToTag# state) s of
  (# s1, before #) -> (# s1, toEnum (I# before) #))

getMaskingState :: IO MaskingState
getMaskingState = setMaskingState MaskedUninterruptible >>= \state -> state <$ setMaskingState state

withMaskingState :: MaskingState -> IO a -> IO a
withMaskingState state action = do
  before <- setMaskingState state
  result <- action `onException` setMaskingState before
  result <$ setMaskingState before
{-# NOINLINE withMaskingState #-}

mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask body = getMaskingState >>= \state -> case state of
  Unmasked -> withMaskingState MaskedInterruptible (body (withMaskingState Unmasked))
  _ -> body (withMaskingState state)
uninterruptibleMask body =
  getMaskingState >>= \state -> withMaskingState MaskedUninterruptible (body (withMaskingState state))
{-# NOINLINE mask #-}
{-# NOINLINE uninterruptibleMask #-}

mask_, uninterruptibleMask_, interruptible :: IO a -> IO a
mask_ action = mask (\_ -> action)
uninterruptibleMask_ action = uninterruptibleMask (\_ -> action)
interruptible action = getMaskingState >>= \state ->
  if state == MaskedInterruptible then withMaskingState Unmasked action else action
