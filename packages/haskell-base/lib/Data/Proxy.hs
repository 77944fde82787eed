{-# LANGUAGE KindSignatures, PolyKinds #-}

-- | A value that carries only a type.
module Data.Proxy (Proxy (..), KProxy (..), asProxyTypeOf) where

import Whittle.Ix
import Whittle.Monad

data Proxy (t :: k) = Proxy
  deriving (Show, Read, Bounded, Enum, Ix)

data KProxy t = KProxy

instance Eq (Proxy t) where _ == _ = True
instance Ord (Proxy t) where compare _ _ = EQ
instance Semigroup (Proxy t) where _ <> _ = Proxy
instance Monoid (Proxy t) where mempty = Proxy
instance Functor Proxy where fmap _ _ = Proxy
instance Monad Proxy where _ >>= _ = Proxy
instance Foldable Proxy where foldMap _ _ = mempty
instance Traversable Proxy where traverse _ _ = pure Proxy

instance Applicative Proxy where
  pure _ = Proxy
  _ <*> _ = Proxy

instance Alternative Proxy where
  empty = Proxy
  _ <|> _ = Proxy

instance MonadPlus Proxy

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf x _ = x
