{-# LANGUAGE CPP, DeriveTraversable, GeneralizedNewtypeDeriving #-}

-- | The functor that adds nothing.
module Data.Functor.Identity (Identity (..)) where

import Control.Monad.Fix
import Whittle.IsString
import Whittle.Ix
import Whittle.Read
import Whittle.Show

newtype Identity a = Identity {runIdentity :: a}
  deriving
    ( Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Fractional, Floating, RealFrac, Semigroup, Monoid, IsString
    , Functor, Foldable, Traversable )

instance Show a => Show (Identity a) where
  showsPrec context (Identity x) = showPrefix context "Identity" [showsPrec 11 x]

instance Read a => Read (Identity a) where
  readPrec = readAlternatives [readPrefix "Identity" (readArgument (readStart Identity))]

#include "../../Whittle/wrapper-monad.inc"
WRAPPER_MONAD(Identity)
