{-# LANGUAGE NoImplicitPrelude, MagicHash, RankNTypes, KindSignatures #-}

-- | Raising exceptions from below the `Exception` class.
--
-- That class needs `Show`, which needs lists and numbers, which need `error`. So what is raised is a plain `Failure`,
-- and `catch` turns it into the exception that it stands for.
module Whittle.Failure where

import GHC.Prim
import Whittle.Build
import Whittle.Strings
import Whittle.Types

-- | The parameter is always `SomeException`.
data Failure exception
  = Thrown exception
  | IOFailed exception
  | ErrorCalled String
  | UserFailed String
  | MatchFailed String
  | MethodMissing String
  | FieldMissing String
  | SelectorFailed String
  | UpdateFailed String
  | DividedByZero
  | Overflowed
  | ZeroDenominator

raise :: forall (a :: OpenKind). Failure () -> a
raise failure = raise# failure
{-# INLINE raise #-}

error, errorWithoutStackTrace :: forall (a :: OpenKind). [Char] -> a
error message = raise (ErrorCalled message)
errorWithoutStackTrace message = raise (ErrorCalled message)
{-# NOINLINE error #-}
{-# NOINLINE errorWithoutStackTrace #-}

undefined :: a
undefined = error "Prelude.undefined"
{-# NOINLINE undefined #-}

matchFailure, missingMethod, missingField, selectorFailure, updateFailure :: forall (a :: OpenKind). Addr# -> a
matchFailure message = raise (MatchFailed (unpackCStringUtf8# message))
missingMethod message = raise (MethodMissing (unpackCStringUtf8# message))
missingField message = raise (FieldMissing (unpackCStringUtf8# message))
selectorFailure message = raise (SelectorFailed (unpackCStringUtf8# message))
updateFailure message = raise (UpdateFailed (unpackCStringUtf8# message))
{-# NOINLINE matchFailure #-}
{-# NOINLINE missingMethod #-}
{-# NOINLINE missingField #-}
{-# NOINLINE selectorFailure #-}
{-# NOINLINE updateFailure #-}

divideByZero, overflow, zeroDenominator :: a
divideByZero = raise DividedByZero
overflow = raise Overflowed
zeroDenominator = raise ZeroDenominator
{-# NOINLINE divideByZero #-}
{-# NOINLINE overflow #-}
{-# NOINLINE zeroDenominator #-}

-- | For a function of the Prelude, given by name, that needs an element.
emptyList :: String -> a
emptyList function = error ("Prelude." ++ function ++ ": empty list")
{-# NOINLINE emptyList #-}
