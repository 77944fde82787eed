{-# LANGUAGE GeneralizedNewtypeDeriving, KindSignatures, PolyKinds #-}

-- | The functor that ignores its argument.
module Data.Functor.Const (Const (..)) where

import Whittle.IsString
import Whittle.Ix
import Whittle.Read
import Whittle.Show

newtype Const a (b :: k) = Const {getConst :: a}
  deriving (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Fractional, Floating, Semigroup, Monoid, IsString)

instance Show a => Show (Const a b) where
  showsPrec context (Const x) = showPrefix context "Const" [showsPrec 11 x]

instance Read a => Read (Const a b) where
  readPrec = readAlternatives [readPrefix "Const" (readArgument (readStart Const))]

instance Functor (Const a) where
  fmap _ (Const x) = Const x

instance Monoid a => Applicative (Const a) where
  pure _ = Const mempty
  Const x <*> Const y = Const (x <> y)

instance Foldable (Const a) where
  foldMap _ _ = mempty

instance Traversable (Const a) where
  traverse _ (Const x) = pure (Const x)
