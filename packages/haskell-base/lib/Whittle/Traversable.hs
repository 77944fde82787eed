{-# LANGUAGE NoImplicitPrelude #-}

-- | Containers that can be walked with an effect.
module Whittle.Traversable (Traversable (..), for, forM) where

import Whittle.Foldable (Foldable)
import Whittle.Kernel
import Whittle.Monad

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse f items = sequenceA (fmap f items)
  sequenceA actions = traverse id actions
  mapM f items = traverse f items
  sequence actions = sequenceA actions
  {-# INLINE sequenceA #-}
  {-# INLINE mapM #-}
  {-# INLINE sequence #-}
  {-# MINIMAL traverse | sequenceA #-}

instance Traversable [] where
  traverse f list = foldr (\x rest -> liftA2 (:) (f x) rest) (pure []) list
  {-# INLINE traverse #-}

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)

instance Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse f (Just x) = fmap Just (f x)

instance Traversable (Either e) where
  traverse _ (Left problem) = pure (Left problem)
  traverse f (Right x) = fmap Right (f x)

instance Traversable ((,) a) where
  traverse f (a, x) = fmap (\y -> (a, y)) (f x)

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for items f = traverse f items
{-# INLINE for #-}

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM items f = mapM f items
{-# INLINE forM #-}
