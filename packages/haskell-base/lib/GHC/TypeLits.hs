{-# LANGUAGE UndecidableInstances #-}
{-# LANGUAGE AllowAmbiguousTypes, ConstraintKinds, DataKinds, ExistentialQuantification, KindSignatures #-}
{-# LANGUAGE NoStarIsType, PolyKinds, RankNTypes, ScopedTypeVariables, TypeApplications, TypeFamilies, TypeOperators #-}

-- | Numbers and strings as types. The type checker makes the instances, and works out the type families.
module GHC.TypeLits
  ( Nat, Symbol, KnownNat, KnownSymbol, natVal, symbolVal, SomeNat (..), SomeSymbol (..), someNatVal, someSymbolVal
  , sameNat, sameSymbol, type (+), type (-), type (*), type (^), Div, Mod, type (<=), type (<=?), CmpNat, CmpSymbol
  , AppendSymbol, Log2, TypeError, ErrorMessage (..)
  ) where

import Data.Proxy
import Data.Type.Equality
import Whittle.Magic
import Whittle.Types

infixr 8 ^
infixl 7 *, `Div`, `Mod`
infixl 6 +, -
infixl 6 :<>:
infixl 5 :$$:
infix 4 <=, <=?

class KnownNat (n :: Nat) where
  natValue :: Integer

class KnownSymbol (s :: Symbol) where
  symbolValue :: String

type family (a :: Nat) + (b :: Nat) :: Nat
type family (a :: Nat) - (b :: Nat) :: Nat
type family (a :: Nat) * (b :: Nat) :: Nat
type family (a :: Nat) ^ (b :: Nat) :: Nat
type family Div (a :: Nat) (b :: Nat) :: Nat
type family Mod (a :: Nat) (b :: Nat) :: Nat
type family (a :: Nat) <=? (b :: Nat) :: Bool
type family CmpNat (a :: Nat) (b :: Nat) :: Ordering
type family CmpSymbol (a :: Symbol) (b :: Symbol) :: Ordering
type family AppendSymbol (a :: Symbol) (b :: Symbol) :: Symbol

type family Log2 (n :: Nat) :: Nat where
  Log2 1 = 0
  Log2 n = 1 + Log2 (Div n 2)

-- | Has no equations. The type checker reports its message wherever a constraint is left with it.
type family TypeError (message :: ErrorMessage) :: k

data ErrorMessage
  = Text Symbol
  | forall t. ShowType t
  | ErrorMessage :<>: ErrorMessage
  | ErrorMessage :$$: ErrorMessage

type a <= b = (a <=? b) ~ 'True

natVal :: forall n proxy. KnownNat n => proxy n -> Integer
natVal _ = natValue @n

symbolVal :: forall s proxy. KnownSymbol s => proxy s -> String
symbolVal _ = symbolValue @s

data SomeNat = forall n. KnownNat n => SomeNat (Proxy n)
data SomeSymbol = forall s. KnownSymbol s => SomeSymbol (Proxy s)

-- A dictionary with one method is that method, so a function that needs one can be given a plain value. That
-- is never inlined, so that the optimiser does not see one type with two dictionaries.
newtype NeedingNat = NeedingNat (forall n. KnownNat n => Proxy n -> SomeNat)
newtype NeedingSymbol = NeedingSymbol (forall s. KnownSymbol s => Proxy s -> SomeSymbol)

someNatVal :: Integer -> Maybe SomeNat
someNatVal n = if n < 0 then Nothing else Just (supply (NeedingNat SomeNat) n)
{-# NOINLINE someNatVal #-}

someSymbolVal :: String -> SomeSymbol
someSymbolVal text = supply (NeedingSymbol SomeSymbol) text
{-# NOINLINE someSymbolVal #-}

supply :: needing -> dictionary -> result
supply needing dictionary = unsafeCoerce needing dictionary (Proxy :: Proxy ())
{-# NOINLINE supply #-}

sameNat :: forall a b p q. (KnownNat a, KnownNat b) => p a -> q b -> Maybe (a :~: b)
sameNat x y = if natVal x == natVal y then Just (unsafeCoerce (Refl :: a :~: a)) else Nothing

sameSymbol :: forall a b p q. (KnownSymbol a, KnownSymbol b) => p a -> q b -> Maybe (a :~: b)
sameSymbol x y = if symbolVal x == symbolVal y then Just (unsafeCoerce (Refl :: a :~: a)) else Nothing

instance Eq SomeNat where SomeNat x == SomeNat y = natVal x == natVal y
instance Ord SomeNat where compare (SomeNat x) (SomeNat y) = compare (natVal x) (natVal y)
instance Show SomeNat where showsPrec context (SomeNat x) = showsPrec context (natVal x)

instance Eq SomeSymbol where SomeSymbol x == SomeSymbol y = symbolVal x == symbolVal y
instance Ord SomeSymbol where compare (SomeSymbol x) (SomeSymbol y) = compare (symbolVal x) (symbolVal y)
instance Show SomeSymbol where showsPrec context (SomeSymbol x) = showsPrec context (symbolVal x)
