{-# LANGUAGE DeriveTraversable, FlexibleContexts, StandaloneDeriving, UndecidableInstances #-}

-- | One functor inside another.
module Data.Functor.Compose (Compose (..)) where

import Control.Applicative
import Whittle.Show

infixr 9 `Compose`

newtype Compose f g a = Compose {getCompose :: f (g a)}
  deriving (Functor, Foldable, Traversable)

deriving instance Eq (f (g a)) => Eq (Compose f g a)
deriving instance Ord (f (g a)) => Ord (Compose f g a)

instance Show (f (g a)) => Show (Compose f g a) where
  showsPrec context (Compose x) = showPrefix context "Compose" [showsPrec 11 x]

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure x = Compose (pure (pure x))
  liftA2 f (Compose first) (Compose second) = Compose (liftA2 (liftA2 f) first second)

instance (Alternative f, Applicative g) => Alternative (Compose f g) where
  empty = Compose empty
  Compose first <|> Compose second = Compose (first <|> second)
