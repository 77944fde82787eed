{-# LANGUAGE BangPatterns, RoleAnnotations #-}

-- | The weight-balanced tree behind "Data.Map": its balancing, its instances, and the operations that those need.
--
-- Each node knows its size, and neither child 'outweighs' the other, so a tree is logarithmic in depth. Operations on
-- two trees split one around the root of the other and 'link' the results, which is fast also for unequal sizes.
module Data.Map.Tree where

import Control.Applicative (liftA3)
import Control.DeepSeq (NFData (..))
import qualified Data.Foldable as Foldable
import Data.Map.Text (readsFromList, showsFromList)
import Data.Map.Weight (outweighs, prefersSingleRotation)
import GHC.Exts (build)

data Map k a = Bin {-# UNPACK #-} !Int !k a !(Map k a) !(Map k a) | Tip

type role Map nominal representational

size :: Map k a -> Int
size Tip = 0
size (Bin count _ _ _ _) = count
{-# INLINE size #-}

leaf :: k -> a -> Map k a
leaf key x = Bin 1 key x Tip Tip
{-# INLINE leaf #-}

-- | A node over two trees that are in balance with each other.
node :: k -> a -> Map k a -> Map k a -> Map k a
node key x left right = Bin (size left + size right + 1) key x left right
{-# INLINE node #-}

-- | A node whose left tree may be a little too heavy.
balanceLeft :: k -> a -> Map k a -> Map k a -> Map k a
balanceLeft !key x !left !right
  | size left `outweighs` size right = rotateRight key x left right
  | otherwise = node key x left right
{-# INLINE balanceLeft #-}

-- | A node whose right tree may be a little too heavy.
balanceRight :: k -> a -> Map k a -> Map k a -> Map k a
balanceRight !key x !left !right
  | size right `outweighs` size left = rotateLeft key x left right
  | otherwise = node key x left right
{-# INLINE balanceRight #-}

rotateRight :: k -> a -> Map k a -> Map k a -> Map k a
rotateRight !key x left !right = case left of
  Bin _ k y outer (Bin count middle z a b)
    | not (prefersSingleRotation count (size outer)) -> node middle z (node k y outer a) (node key x b right)
  Bin _ k y outer inner -> node k y outer (node key x inner right)
  Tip -> node key x left right

rotateLeft :: k -> a -> Map k a -> Map k a -> Map k a
rotateLeft !key x !left right = case right of
  Bin _ k y (Bin count middle z a b) outer
    | not (prefersSingleRotation count (size outer)) -> node middle z (node key x left a) (node k y b outer)
  Bin _ k y inner outer -> node k y (node key x left inner) outer
  Tip -> node key x left right

-- | Joins two trees of any sizes around an entry that lies between them.
link :: k -> a -> Map k a -> Map k a -> Map k a
link !key x !left !right
  | Bin count k y a b <- right, count `outweighs` size left = balanceLeft k y (link key x left a) b
  | Bin count k y a b <- left, count `outweighs` size right = balanceRight k y a (link key x b right)
  | otherwise = node key x left right

-- | Joins two trees, where all of the first lies before all of the second.
append :: Map k a -> Map k a -> Map k a
append !left Tip = left
append Tip right = right
append left (Bin _ k y a b) = case takeLeast k y a b of Taken key x rest -> link key x left rest

data Taken k a = Taken !k a !(Map k a)

takeLeast :: k -> a -> Map k a -> Map k a -> Taken k a
takeLeast !key x Tip !right = Taken key x right
takeLeast key x (Bin _ k y a b) right = case takeLeast k y a b of
  Taken least z rest -> Taken least z (balanceRight key x rest right)

takeGreatest :: k -> a -> Map k a -> Map k a -> Taken k a
takeGreatest !key x !left Tip = Taken key x left
takeGreatest key x left (Bin _ k y a b) = case takeGreatest k y a b of
  Taken most z rest -> Taken most z (balanceLeft key x left rest)

data Split k a = Split !(Map k a) !(Maybe a) !(Map k a)

splitAround :: Ord k => k -> Map k a -> Split k a
splitAround !_ Tip = Split Tip Nothing Tip
splitAround key (Bin _ k y left right) = case compare key k of
  LT -> case splitAround key left of Split less found more -> Split less found (link k y more right)
  GT -> case splitAround key right of Split less found more -> Split (link k y left less) found more
  EQ -> Split left (Just y) right

data Built k a = Built !(Map k a) [(k, a)]

-- | The tree of a strictly ascending list, in linear time.
fromAscending :: [(k, a)] -> Map k a
fromAscending entries = case grow (length entries) entries of Built tree _ -> tree
  where
    grow :: Int -> [(k, a)] -> Built k a
    grow 0 rest = Built Tip rest
    grow count rest = case grow half rest of
      Built left ((key, x) : more) -> case grow (count - half - 1) more of
        Built right remaining -> Built (Bin count key x left right) remaining
      short -> short
      where
        half = count `quot` 2

-- | An ascending start of the list is built in linear time.
fromEntries :: Ord k => [(k, a)] -> Map k a
fromEntries [] = Tip
fromEntries (first : others) = ascend first [] others
  where
    ascend entry before (next : rest) | fst entry < fst next = ascend next (entry : before) rest
    ascend entry before rest = Foldable.foldl' add (fromAscending (reverse (entry : before))) rest
    add tree (key, x) = store key x tree

-- | Inserts a value without evaluating it.
store :: Ord k => k -> a -> Map k a -> Map k a
store !key x Tip = leaf key x
store key x (Bin count k y left right) = case compare key k of
  LT -> balanceLeft k y (store key x left) right
  GT -> balanceRight k y left (store key x right)
  EQ -> Bin count key x left right

-- | Where both maps have a key, the entry of the first stays.
union :: Ord k => Map k a -> Map k a -> Map k a
union tree Tip = tree
union Tip tree = tree
union (Bin 1 key x _ _) tree = store key x tree
union (Bin _ key x left right) other = case splitAround key other of
  Split less _ more -> link key x (union left less) (union right more)

foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey step = go
  where
    go rest Tip = rest
    go rest (Bin _ key x left right) = go (step key x (go rest right)) left
foldrWithKey' step = go
  where
    go !total Tip = total
    go total (Bin _ key x left right) = go (step key x $! go total right) left
{-# INLINE foldrWithKey #-}
{-# INLINE foldrWithKey' #-}

foldlWithKey, foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey step = go
  where
    go rest Tip = rest
    go rest (Bin _ key x left right) = go (step (go rest left) key x) right
foldlWithKey' step = go
  where
    go !total Tip = total
    go total (Bin _ key x left right) = let !before = go total left in go (step before key x) right
{-# INLINE foldlWithKey #-}
{-# INLINE foldlWithKey' #-}

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey f = go
  where
    go Tip = mempty
    go (Bin 1 key x _ _) = f key x
    go (Bin _ key x left right) = go left <> (f key x <> go right)
{-# INLINE foldMapWithKey #-}

-- | Visits the entries in ascending order. The first function is given each new value before it is stored.
traverseStoring :: Applicative f => (b -> Map k b -> Map k b) -> (k -> a -> f b) -> Map k a -> f (Map k b)
traverseStoring before f = go
  where
    go Tip = pure Tip
    go (Bin 1 key x _ _) = fmap (\y -> before y (leaf key y)) (f key x)
    go (Bin count key x left right) = liftA3 (\a y b -> before y (Bin count key y a b)) (go left) (f key x) (go right)
{-# INLINE traverseStoring #-}

toAscList :: Map k a -> [(k, a)]
toAscList tree = build (\cons nil -> foldrWithKey (\key x -> cons (key, x)) nil tree)
{-# INLINE toAscList #-}

instance Functor (Map k) where
  fmap _ Tip = Tip
  fmap f (Bin count key x left right) = Bin count key (f x) (fmap f left) (fmap f right)

instance Foldable (Map k) where
  foldr step = foldrWithKey (const step)
  foldl step = foldlWithKey (\total _ -> step total)
  foldr' step = foldrWithKey' (const step)
  foldl' step = foldlWithKey' (\total _ -> step total)
  foldMap f = foldMapWithKey (const f)
  length = size
  null tree = size tree == 0
  sum = Foldable.foldl' (+) 0
  product = Foldable.foldl' (*) 1
  {-# INLINE foldr #-}
  {-# INLINE foldl' #-}

instance Traversable (Map k) where
  traverse f = traverseStoring (\_ tree -> tree) (const f)

instance (Eq k, Eq a) => Eq (Map k a) where
  a == b = size a == size b && toAscList a == toAscList b

instance (Ord k, Ord a) => Ord (Map k a) where
  compare a b = compare (toAscList a) (toAscList b)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec precedence = showsFromList precedence . toAscList

instance (Ord k, Read k, Read a) => Read (Map k a) where
  readsPrec = readsFromList fromEntries

instance Ord k => Semigroup (Map k a) where
  (<>) = union

instance Ord k => Monoid (Map k a) where
  mempty = Tip
  mconcat = Foldable.foldl' union Tip

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf = foldlWithKey' (\_ key x -> rnf key `seq` rnf x) ()
