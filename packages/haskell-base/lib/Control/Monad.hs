{-# LANGUAGE BangPatterns #-}

-- | Monads.
module Control.Monad
  ( Functor (..), Monad (..), MonadFail (..), MonadPlus (..), (=<<), (>=>), (<=<), (<$!>), void, join
  , mapM, mapM_, forM, forM_, sequence, sequence_, forever, guard, when, unless, msum, mfilter, filterM
  , mapAndUnzipM, zipWithM, zipWithM_, foldM, foldM_, replicateM, replicateM_
  , liftM, liftM2, liftM3, liftM4, liftM5, ap
  ) where

import Data.Functor
import Whittle.Foldable
import Whittle.Monad
import Whittle.Traversable

infixr 1 >=>, <=<
infixl 4 <$!>

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
first >=> second = \x -> first x >>= second
{-# INLINE (>=>) #-}

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
second <=< first = first >=> second
{-# INLINE (<=<) #-}

(<$!>) :: Monad m => (a -> b) -> m a -> m b
f <$!> action = action >>= \x -> return $! f x
{-# INLINE (<$!>) #-}

join :: Monad m => m (m a) -> m a
join action = action >>= id

forever :: Applicative f => f a -> f b
forever action = let loop = action *> loop in loop
{-# INLINE forever #-}

guard :: Alternative f => Bool -> f ()
guard condition = if condition then pure () else empty
{-# INLINE guard #-}

mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter keep action = action >>= \x -> if keep x then return x else mzero

filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
filterM keep list = foldr (\x rest -> liftA2 (\kept xs -> if kept then x : xs else xs) (keep x) rest) (pure []) list
{-# INLINE filterM #-}

mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mapAndUnzipM f list = unzip <$> traverse f list

zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM f xs ys = sequenceA (zipWith f xs ys)
{-# INLINE zipWithM #-}

zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
zipWithM_ f xs ys = sequenceA_ (zipWith f xs ys)
{-# INLINE zipWithM_ #-}

foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM step start items = foldlM step start items
{-# INLINE foldM #-}

foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ step start items = foldlM step start items >> return ()
{-# INLINE foldM_ #-}

replicateM :: Applicative m => Int -> m a -> m [a]
replicateM count action = go count
  where
    go remaining = if remaining <= (0 :: Int) then pure [] else liftA2 (:) action (go (remaining - 1))
{-# INLINE replicateM #-}

replicateM_ :: Applicative m => Int -> m a -> m ()
replicateM_ count action = go count
  where
    go remaining = if remaining <= (0 :: Int) then pure () else action *> go (remaining - 1)
{-# INLINE replicateM_ #-}

ap :: Monad m => m (a -> b) -> m a -> m b
ap first second = first >>= \f -> second >>= \x -> return (f x)
{-# INLINE ap #-}

liftM :: Monad m => (a -> r) -> m a -> m r
liftM f action = action >>= \x -> return (f x)
{-# INLINE liftM #-}

liftM2 :: Monad m => (a -> b -> r) -> m a -> m b -> m r
liftM2 f first second = first >>= \x -> liftM (f x) second
{-# INLINE liftM2 #-}

liftM3 :: Monad m => (a -> b -> c -> r) -> m a -> m b -> m c -> m r
liftM3 f first second third = first >>= \x -> liftM2 (f x) second third

liftM4 :: Monad m => (a -> b -> c -> d -> r) -> m a -> m b -> m c -> m d -> m r
liftM4 f first second third fourth = first >>= \x -> liftM3 (f x) second third fourth

liftM5 :: Monad m => (a -> b -> c -> d -> e -> r) -> m a -> m b -> m c -> m d -> m e -> m r
liftM5 f first second third fourth fifth = first >>= \x -> liftM4 (f x) second third fourth fifth
