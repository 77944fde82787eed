{-# LANGUAGE MagicHash, CPP #-}

-- | The library's lowest layer, under the names that GHC gives it.
module GHC.Base
  ( module GHC.Prim, module Whittle.Primitives, module Whittle.SmallArrays, module Whittle.Build, module Whittle.Monad
  , Bool (..), Char (..), Int (..), Word (..), Float (..), Double (..), Ordering (..), Maybe (..), NonEmpty (..), String
  , Type, Constraint, Symbol, Nat, Coercible, IO (..), unIO, returnIO, bindIO, thenIO, Eq (..), Ord (..)
  , Semigroup (..), Monoid (..), isTrue#, (&&), (||), not, otherwise, ord, unsafeChr, eqString, minInt, maxInt, getTag
  , quotInt, remInt, divInt, modInt, id, const, (.), flip, ($), ($!), until, asTypeOf, assert, error, undefined
  , seq, coerce, lazy, inline, noinline, oneShot, unpackCString#, unpackAppendCString#, unpackCStringUtf8#
  , eqInt, neInt, ltInt, leInt, gtInt, geInt, compareInt, quotRemInt, divModInt, failIO
  , liftM3, liftM4, liftM5, errorWithoutStackTrace
  , join, ap, liftM, liftM2, liftA, liftA3, (<**>), mapM, sequence
  ) where

import Control.Applicative
import Control.Exception
import Control.Monad
#include "../Whittle/ghc-primops.inc"
import Prelude hiding (foldr)
import Whittle.Build (augment, build, foldr, map, (++))
import Whittle.Division
import Whittle.Machine
import Whittle.Magic
import Whittle.Monad hiding (MonadFail (..), unless, (<$>))
import Whittle.Primitives hiding
  ( uncheckedIShiftL64#, uncheckedIShiftRA64#, uncheckedShiftL64#, uncheckedShiftRL64#, unsafeCoerce# )
import Whittle.Semigroup
import Whittle.SmallArrays
import Whittle.Strings
import Whittle.Types

returnIO :: a -> IO a
returnIO = pure

bindIO :: IO a -> (a -> IO b) -> IO b
bindIO = (>>=)

thenIO :: IO a -> IO b -> IO b
thenIO = (>>)

minInt, maxInt :: Int
minInt = minBound
maxInt = maxBound

getTag :: a -> Int#
getTag value = dataToTag# value

eqInt, neInt, ltInt, leInt, gtInt, geInt :: Int -> Int -> Bool
eqInt = (==)
neInt = (/=)
ltInt = (<)
leInt = (<=)
gtInt = (>)
geInt = (>=)

compareInt :: Int -> Int -> Ordering
compareInt = compare

quotRemInt, divModInt :: Int -> Int -> (Int, Int)
quotRemInt = quotRem
divModInt = divMod

failIO :: String -> IO a
failIO = fail
