{-# LANGUAGE GADTs, KindSignatures, PolyKinds, RankNTypes, TypeOperators #-}

-- | Evidence that two types are the same.
module Data.Type.Equality ((:~:) (..), sym, trans, castWith, gcastWith) where

infix 4 :~:

data (a :: k) :~: (b :: k) where
  Refl :: a :~: a

instance Eq (a :~: b) where _ == _ = True
instance Ord (a :~: b) where compare _ _ = EQ
instance Show (a :~: b) where show Refl = "Refl"

sym :: a :~: b -> b :~: a
sym Refl = Refl

trans :: a :~: b -> b :~: c -> a :~: c
trans Refl Refl = Refl

castWith :: a :~: b -> a -> b
castWith Refl x = x

gcastWith :: a :~: b -> (a ~ b => r) -> r
gcastWith Refl x = x
