{-# LANGUAGE NoImplicitPrelude, ExistentialQuantification #-}

-- | The class of exceptions, and the standard ones that are not about input and output.
module Whittle.Exception where

import Whittle.Pure
import Whittle.Read
import Whittle.Typeable

data SomeException = forall e. Exception e => SomeException e

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  toException e = SomeException e
  fromException (SomeException e) = cast e
  displayException e = show e

instance Show SomeException where
  showsPrec context (SomeException e) = showsPrec context e

instance Exception SomeException where
  toException e = e
  fromException e = Just e
  displayException (SomeException e) = displayException e

newtype ErrorCall = ErrorCall String deriving (Eq, Ord)
instance Show ErrorCall where show (ErrorCall message) = message
instance Exception ErrorCall

newtype AssertionFailed = AssertionFailed String
instance Show AssertionFailed where show (AssertionFailed message) = message
instance Exception AssertionFailed

newtype PatternMatchFail = PatternMatchFail String
instance Show PatternMatchFail where show (PatternMatchFail message) = message
instance Exception PatternMatchFail

newtype NoMethodError = NoMethodError String
instance Show NoMethodError where show (NoMethodError message) = message
instance Exception NoMethodError

newtype RecConError = RecConError String
instance Show RecConError where show (RecConError message) = message
instance Exception RecConError

newtype RecSelError = RecSelError String
instance Show RecSelError where show (RecSelError message) = message
instance Exception RecSelError

newtype RecUpdError = RecUpdError String
instance Show RecUpdError where show (RecUpdError message) = message
instance Exception RecUpdError

data NonTermination = NonTermination
instance Show NonTermination where show _ = "<<loop>>"
instance Exception NonTermination

data ExitCode = ExitSuccess | ExitFailure Int deriving (Eq, Ord, Show, Read)
instance Exception ExitCode

data ArithException = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
  deriving (Eq, Ord)

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

instance Exception ArithException

data ArrayException = IndexOutOfBounds String | UndefinedElement String deriving (Eq, Ord)

instance Show ArrayException where
  show problem = case problem of
    IndexOutOfBounds detail -> "array index out of range" ++ explained detail
    UndefinedElement detail -> "undefined array element" ++ explained detail
    where
      explained detail = if null detail then "" else ": " ++ detail

instance Exception ArrayException

data SomeAsyncException = forall e. Exception e => SomeAsyncException e

instance Show SomeAsyncException where
  showsPrec context (SomeAsyncException e) = showsPrec context e

instance Exception SomeAsyncException

asyncExceptionToException :: Exception e => e -> SomeException
asyncExceptionToException e = toException (SomeAsyncException e)

asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionFromException some = fromException some >>= \(SomeAsyncException e) -> cast e

data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt deriving (Eq, Ord)

instance Show AsyncException where
  show StackOverflow = "stack overflow"
  show HeapOverflow = "heap overflow"
  show ThreadKilled = "thread killed"
  show UserInterrupt = "user interrupt"

instance Exception AsyncException where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException
