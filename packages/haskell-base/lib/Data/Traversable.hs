-- | Containers that can be walked with an effect.
module Data.Traversable (Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault) where

import Data.Functor.Const
import Data.Functor.Identity
import Whittle.Traversable

-- | Pass a state from left to right, and from right to left.
newtype Forwards s a = Forwards {forwards :: s -> (s, a)}
newtype Backwards s a = Backwards {backwards :: s -> (s, a)}

instance Functor (Forwards s) where
  fmap f action = pure f <*> action

instance Applicative (Forwards s) where
  pure x = Forwards (\state -> (state, x))
  first <*> second = Forwards (\state ->
    let { (middle, f) = forwards first state; (final, x) = forwards second middle } in (final, f x))

instance Functor (Backwards s) where
  fmap f action = pure f <*> action

instance Applicative (Backwards s) where
  pure x = Backwards (\state -> (state, x))
  first <*> second = Backwards (\state ->
    let { (middle, x) = backwards second state; (final, f) = backwards first middle } in (final, f x))

mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL step start items = forwards (traverse (\x -> Forwards (\state -> step state x)) items) start
mapAccumR step start items = backwards (traverse (\x -> Backwards (\state -> step state x)) items) start
{-# NOINLINE [1] mapAccumL #-}

accumulateList :: (s -> a -> (s, b)) -> s -> [a] -> (s, [b])
accumulateList _ state [] = (state, [])
accumulateList step state (x : xs) = (final, y : ys)
  where
    (next, y) = step state x
    (final, ys) = accumulateList step next xs

{-# RULES "mapAccumL/list" mapAccumL = accumulateList #-}

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f items = runIdentity (traverse (Identity . f) items)

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f items = getConst (traverse (Const . f) items)
