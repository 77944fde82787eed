{-# LANGUAGE NoImplicitPrelude, UnboxedTuples #-}

-- | Semigroups and monoids.
module Whittle.Semigroup (Semigroup (..), Monoid (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid) where

import Whittle.Kernel
import Whittle.List
import Whittle.Real

infixr 6 <>

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  sconcat (x :| xs) = foldr1 (<>) (x : xs)
  stimes count x = repeatedly (<>) (toInteger count) x
  {-# MINIMAL (<>) #-}

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat list = foldr mappend mempty list
  {-# MINIMAL mempty #-}

repeatedly :: (a -> a -> a) -> Integer -> a -> a
repeatedly combine count x
  | count <= 0 = error "stimes: positive multiplier expected"
  | count == 1 = x
  | even count = halves
  | otherwise = combine x halves
  where
    halves = repeatedly combine (count `quot` 2) (combine x x)
{-# NOINLINE repeatedly #-}

stimesMonoid, stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid count x = if count == 0 then mempty else repeatedly mappend (toInteger count) x
stimesIdempotentMonoid count x = if count == 0 then mempty else stimesIdempotent count x

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent count x = if count <= 0 then error "stimes: positive multiplier expected" else x

instance Semigroup [a] where
  xs <> ys = xs ++ ys
  stimes count list
    | count < 0 = error "stimes: [], negative multiplier"
    | otherwise = concat (replicate (fromIntegral count) list)
  {-# INLINE (<>) #-}

instance Monoid [a] where
  mempty = []
  mconcat lists = concat lists
  {-# INLINE mconcat #-}

instance Semigroup (NonEmpty a) where
  (x :| xs) <> ~(y :| ys) = x :| (xs ++ y : ys)

instance Semigroup () where
  _ <> _ = ()
  stimes _ _ = ()

instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance Semigroup Ordering where
  EQ <> later = later
  decided <> _ = decided
  stimes = stimesIdempotentMonoid

instance Monoid Ordering where
  mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> y = y
  x <> Nothing = x
  Just x <> Just y = Just (x <> y)
  stimes = stimesMonoid

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup (Either a b) where
  Left _ <> y = y
  x <> _ = x

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \x -> f x <> g x
  stimes count f = \x -> stimes count (f x)

instance Monoid b => Monoid (a -> b) where
  mempty = \_ -> mempty

instance Semigroup a => Semigroup (IO a) where
  IO first <> second = IO (\s -> case first s of
    (# s1, x #) -> case unIO second s1 of (# s2, y #) -> (# s2, x <> y #))

instance Monoid a => Monoid (IO a) where
  mempty = IO (\s -> (# s, mempty #))

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (a', b') = (a <> a', b <> b')
  stimes count (a, b) = (stimes count a, stimes count b)

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (a', b', c') = (a <> a', b <> b', c <> c')

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d) where
  (a, b, c, d) <> (a', b', c', d') = (a <> a', b <> b', c <> c', d <> d')

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d, Semigroup e) => Semigroup (a, b, c, d, e) where
  (a, b, c, d, e) <> (a', b', c', d', e') = (a <> a', b <> b', c <> c', d <> d', e <> e')

instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e) where
  mempty = (mempty, mempty, mempty, mempty, mempty)
