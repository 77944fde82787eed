{-# LANGUAGE NoImplicitPrelude, BangPatterns, RankNTypes, KindSignatures #-}

-- | Combinators on functions, pairs, `Maybe` and `Either` that need no class.
module Whittle.Function where

import Whittle.Types

infixr 9 .
infixr 0 $, $!

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

asTypeOf :: a -> a -> a
asTypeOf x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
f . g = \x -> f (g x)
{-# INLINE (.) #-}

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

($), ($!) :: forall a (b :: OpenKind). (a -> b) -> a -> b
f $ x = f x
f $! !x = f x
{-# INLINE ($) #-}
{-# INLINE ($!) #-}

until :: (a -> Bool) -> (a -> a) -> a -> a
until done next = go
  where
    go x = if done x then x else go (next x)
{-# INLINE until #-}

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)
{-# INLINE uncurry #-}

maybe :: b -> (a -> b) -> Maybe a -> b
maybe absent _ Nothing = absent
maybe _ present (Just x) = present x
{-# INLINE maybe #-}

either :: (a -> c) -> (b -> c) -> Either a b -> c
either left _ (Left x) = left x
either _ right (Right y) = right y
{-# INLINE either #-}
