{-# LANGUAGE CPP, DeriveTraversable, GeneralizedNewtypeDeriving #-}

-- | Wrappers that choose a semigroup.
module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault
  , Min (..), Max (..), First (..), Last (..), WrappedMonoid (..), Arg (..), ArgMin, ArgMax
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), Option (..), option, diff, cycle1
  ) where

import Control.Monad.Fix
import Data.Bifunctor
import Data.Monoid hiding (First (..), Last (..))
import Whittle.Semigroup

newtype Min a = Min {getMin :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Num, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Min a) where Min x <> Min y = Min (min x y)
instance (Ord a, Bounded a) => Monoid (Min a) where mempty = maxBound

newtype Max a = Max {getMax :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Num, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Max a) where Max x <> Max y = Max (max x y)
instance (Ord a, Bounded a) => Monoid (Max a) where mempty = minBound

newtype First a = First {getFirst :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Functor, Foldable, Traversable)

instance Semigroup (First a) where x <> _ = x

newtype Last a = Last {getLast :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Functor, Foldable, Traversable)

instance Semigroup (Last a) where _ <> y = y

newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m}
  deriving (Eq, Ord, Show, Read, Bounded, Semigroup, Monoid)

newtype Option a = Option {getOption :: Maybe a}
  deriving (Eq, Ord, Show, Read, Semigroup, Monoid, Functor, Applicative, Monad, Foldable, Traversable)

option :: b -> (a -> b) -> Option a -> b
option absent present = maybe absent present . getOption

-- | Compared by its first field alone.
data Arg a b = Arg a b
  deriving (Show, Read, Functor, Foldable, Traversable)

type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg x _ == Arg y _ = x == y

instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  max x y = if x >= y then x else y

instance Bifunctor Arg where
  bimap f g (Arg x y) = Arg (f x) (g y)

mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault count x = if count == 0 then mempty else stimes count x

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

cycle1 :: Semigroup m => m -> m
cycle1 x = let endless = x <> endless in endless

#include "../Whittle/wrapper-monad.inc"
WRAPPER_MONAD(Min)
WRAPPER_MONAD(Max)
WRAPPER_MONAD(First)
WRAPPER_MONAD(Last)
