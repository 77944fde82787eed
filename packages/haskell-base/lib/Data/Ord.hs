{-# LANGUAGE CPP, DeriveTraversable, GeneralizedNewtypeDeriving #-}

-- | Orders.
module Data.Ord (Ord (..), Ordering (..), comparing, Down (..)) where

import Control.Monad.Fix
import Whittle.Read
import Whittle.Show

comparing :: Ord b => (a -> b) -> a -> a -> Ordering
comparing key = \x y -> compare (key x) (key y)
{-# INLINE comparing #-}

-- | Reverses an order.
newtype Down a = Down {getDown :: a}
  deriving (Eq, Num, Real, Fractional, Floating, RealFrac, Semigroup, Monoid, Functor, Foldable, Traversable)

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x
  Down x < Down y = y < x
  Down x <= Down y = y <= x
  Down x > Down y = y > x
  Down x >= Down y = y >= x

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec context (Down x) = showPrefix context "Down" [showsPrec 11 x]

instance Read a => Read (Down a) where
  readPrec = readAlternatives [readPrefix "Down" (readArgument (readStart Down))]

#include "../Whittle/wrapper-monad.inc"
WRAPPER_MONAD(Down)
