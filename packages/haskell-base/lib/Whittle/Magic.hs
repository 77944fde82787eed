{-# LANGUAGE NoImplicitPrelude, MagicHash, RankNTypes, KindSignatures #-}

-- | Functions that Haskell cannot express. The desugarer expands each use in place, also the uses here, which is why
-- a definition that seems to call itself is a real one.
module Whittle.Magic where

import GHC.Prim
import Whittle.Types

infixr 0 `seq`

seq :: a -> b -> b
seq first second = seq first second

coerce :: Coercible a b => a -> b
coerce value = coerce value

unsafeCoerce :: a -> b
unsafeCoerce value = unsafeCoerce value

-- | Promises that the function is called at most once.
oneShot :: (a -> b) -> a -> b
oneShot function = oneShot function

-- | Identities that hide strictness, ask for inlining, and forbid it.
lazy, inline, noinline :: a -> a
lazy value = lazy# value
inline value = inline# value
noinline value = noinline# value
