{-# LANGUAGE NoImplicitPrelude, BangPatterns #-}

-- | Containers that can be folded.
module Whittle.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
  , concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Whittle.Kernel hiding (foldr)
import qualified Whittle.Build as List
import qualified Whittle.List as List
import Whittle.Monad
import Whittle.Semigroup

infix 4 `elem`, `notElem`

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  fold items = foldMap id items
  foldMap f items = foldr (\x rest -> mappend (f x) rest) mempty items
  foldMap' f items = foldl' (\total x -> total <> f x) mempty items
  foldr step end items = case foldMap (\x -> Composed (step x)) items of Composed steps -> steps end
  foldr' step end items = foldl (\continue x !total -> continue $! step x total) id items end
  foldl step start items = case foldMap (\x -> Chained (\total -> step total x)) items of Chained steps -> steps start
  foldl' step start items = foldr (List.strictLeftStep step) id items start
  foldr1 step items = List.foldr1 step (toList items)
  foldl1 step items = List.foldl1 step (toList items)
  toList items = build (\cons nil -> foldr cons nil items)
  null items = foldr (\_ _ -> False) True items
  length items = foldl' (\count _ -> count + 1) 0 items
  elem wanted items = any (wanted ==) items
  maximum items = List.maximum (toList items)
  minimum items = List.minimum (toList items)
  sum items = foldl' (+) 0 items
  product items = foldl' (*) 1 items
  {-# MINIMAL foldMap | foldr #-}

-- | Functions under composition: the rightmost runs first, or the leftmost.
newtype Composed b = Composed (b -> b)
newtype Chained b = Chained (b -> b)

instance Semigroup (Composed b) where
  Composed f <> Composed g = Composed (f . g)

instance Monoid (Composed b) where
  mempty = Composed id

instance Semigroup (Chained b) where
  Chained f <> Chained g = Chained (g . f)

instance Monoid (Chained b) where
  mempty = Chained id

instance Foldable [] where
  fold list = mconcat list
  foldMap f list = List.foldr (\x rest -> mappend (f x) rest) mempty list
  foldr = List.foldr
  foldr' step end list = List.foldl' (flip step) end (List.reverse list)
  foldl = List.foldl
  foldl' = List.foldl'
  foldr1 = List.foldr1
  foldl1 = List.foldl1
  toList list = list
  null = List.null
  length = List.length
  elem = List.elem
  maximum = List.maximum
  minimum = List.minimum
  sum list = List.sum list
  product list = List.product list
  {-# INLINE foldMap #-}
  {-# INLINE foldr #-}
  {-# INLINE foldl #-}
  {-# INLINE foldl' #-}
  {-# INLINE null #-}
  {-# INLINE length #-}
  {-# INLINE elem #-}
  {-# INLINE maximum #-}
  {-# INLINE minimum #-}
  {-# INLINE sum #-}
  {-# INLINE product #-}

instance Foldable NonEmpty where
  foldr step end ~(x :| xs) = step x (List.foldr step end xs)
  foldl step start (x :| xs) = List.foldl step (step start x) xs
  toList ~(x :| xs) = x : xs

instance Foldable Maybe where
  foldMap = maybe mempty
  foldr step end = maybe end (\x -> step x end)
  foldl step start = maybe start (step start)

instance Foldable (Either e) where
  foldMap = either (\_ -> mempty)
  foldr step end = either (\_ -> end) (\x -> step x end)

instance Foldable ((,) a) where
  foldMap f (_, x) = f x
  foldr step end (_, x) = step x end

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM step end items = foldl (\continue x total -> step x total >>= continue) return items end

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM step start items = foldr (\x continue -> oneShot (\total -> step total x >>= continue)) return items start
{-# INLINE foldlM #-}

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f items = foldr (\x rest -> f x *> rest) (pure ()) items
{-# INLINE traverse_ #-}

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ items f = traverse_ f items
{-# INLINE for_ #-}

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f items = foldr (\x rest -> f x >> rest) (return ()) items
{-# INLINE mapM_ #-}

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ items f = mapM_ f items
{-# INLINE forM_ #-}

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ actions = traverse_ id actions
{-# INLINE sequenceA_ #-}

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ actions = mapM_ id actions
{-# INLINE sequence_ #-}

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum choices = foldr (<|>) empty choices
{-# INLINE asum #-}

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum choices = asum choices
{-# INLINE msum #-}

concat :: Foldable t => t [a] -> [a]
concat lists = List.concat (toList lists)
{-# INLINE concat #-}

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f items = build (\cons nil -> foldr (\x rest -> List.foldr cons rest (f x)) nil items)
{-# INLINE concatMap #-}

and, or :: Foldable t => t Bool -> Bool
and flags = foldr (&&) True flags
or flags = foldr (||) False flags
{-# INLINE and #-}
{-# INLINE or #-}

any, all :: Foldable t => (a -> Bool) -> t a -> Bool
any holds items = foldr (\x rest -> holds x || rest) False items
all holds items = foldr (\x rest -> holds x && rest) True items
{-# INLINE any #-}
{-# INLINE all #-}

-- | Of equal elements, the maximum is the last and the minimum is the first.
maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order items = List.reduceStrictly "maximumBy" (\x y -> case order x y of { GT -> x; _ -> y }) (toList items)
minimumBy order items = List.reduceStrictly "minimumBy" (\x y -> case order x y of { GT -> y; _ -> x }) (toList items)
{-# INLINE maximumBy #-}
{-# INLINE minimumBy #-}

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x items = not (elem x items)
{-# INLINE notElem #-}

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find holds items = foldr (\x rest -> if holds x then Just x else rest) Nothing items
{-# INLINE find #-}
