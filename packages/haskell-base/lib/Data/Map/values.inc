-- The operations on maps that make new values. Data.Map and Data.Map.Strict both include them, and differ only in
-- `storing`, which is given each value before it goes into a tree.

#define MAP Map k
#define KEY k
#define ORDERED Ord k =>
#define ORDERED_AND(constraint) (Ord k, constraint) =>
#include "updates.inc"

singleton :: k -> a -> Map k a
singleton key x = storing x (leaf key x)
{-# INLINE singleton #-}

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key x tree = storing x (store key x tree)
{-# INLINE insert #-}

-- | Inserts a value, or changes the one that is there.
upsert :: Ord k => k -> a -> (a -> a) -> Map k a -> Map k a
upsert !key x change = go
  where
    go Tip = singleton key x
    go (Bin count k y left right) = case compare key k of
      LT -> balanceLeft k y (go left) right
      GT -> balanceRight k y left (go right)
      EQ -> let new = change y in storing new (Bin count key new left right)
{-# INLINE upsert #-}

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust _ !_ Tip = Tip
adjust change key (Bin count k x left right) = case compare key k of
  LT -> Bin count k x (adjust change key left) right
  GT -> Bin count k x left (adjust change key right)
  EQ -> let new = change x in storing new (Bin count k new left right)

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter change !key Tip = maybe Tip (singleton key) (change Nothing)
alter change key (Bin _ k x left right) = case compare key k of
  LT -> link k x (alter change key left) right
  GT -> link k x left (alter change key right)
  EQ -> linkMaybe k (change (Just x)) left right

-- | Gives the new value, or the old one if it was deleted.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey change key tree = case lookup key tree of
  Nothing -> (Nothing, tree)
  Just old -> case change key old of
    Nothing -> (Just old, delete key tree)
    Just new -> (Just new, adjust (const new) key tree)

linkMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
linkMaybe key (Just x) left right = storing x (link key x left right)
linkMaybe _ Nothing left right = append left right
{-# INLINE linkMaybe #-}

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey change = maybe Tip (\((key, x), rest) -> linkMaybe key (change key x) Tip rest) . minViewWithKey
updateMaxWithKey change = maybe Tip (\((key, x), rest) -> linkMaybe key (change key x) rest Tip) . maxViewWithKey

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt change index tree = case elemAt index tree of
  (key, x) -> linkMaybe key (change key x) (take index tree) (drop (index + 1) tree)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey _ tree Tip = tree
unionWithKey _ Tip tree = tree
unionWithKey combine (Bin _ key x left right) other = case splitAround key other of
  Split less found more ->
    let !before = unionWithKey combine left less
        !after = unionWithKey combine right more
     in case found of
          Nothing -> link key x before after
          Just y -> linkMaybe key (Just (combine key x y)) before after

mergeWithKey ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey both onlyFirst onlySecond = go
  where
    go Tip Tip = Tip
    go Tip second = onlySecond second
    go first Tip = onlyFirst first
    go (Bin _ key x left right) second = case splitAround key second of
      Split less (Just y) more -> linkMaybe key (both key x y) (go left less) (go right more)
      Split less Nothing more -> case onlyFirst (leaf key x) of
        Tip -> append (go left less) (go right more)
        Bin _ _ y _ _ -> link key y (go left less) (go right more)
{-# INLINE mergeWithKey #-}

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f = go
  where
    go Tip = Tip
    go (Bin count key x left right) = let y = f key x in storing y (Bin count key y (go left) (go right))
{-# INLINE mapWithKey #-}

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey _ Tip = Tip
mapMaybeWithKey f (Bin _ key x left right) = linkMaybe key (f key x) (mapMaybeWithKey f left) (mapMaybeWithKey f right)

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f = fmap (mapMaybe id) . traverseWithKey f

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith combine f tree = fromListWith combine [(f key, x) | (key, x) <- toAscList tree]

fromSet :: (k -> a) -> SetTree.Set k -> Map k a
fromSet _ SetTree.Tip = Tip
fromSet f (SetTree.Bin count key left right) =
  let x = f key in storing x (Bin count key x (fromSet f left) (fromSet f right))

fromList :: Ord k => [(k, a)] -> Map k a
fromList = fromEntries . stored

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList = fromAscending . stored
fromDistinctDescList = fromDistinctAscList . reverse

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList = fromAscListWith const
fromDescList = fromDescListWith const

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith combine = fromAscListWithKey (const combine)
fromDescListWith combine = fromDescListWithKey (const combine)

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey combine = fromDistinctAscList . mergeNeighbours combine
fromDescListWithKey combine = fromDistinctDescList . mergeNeighbours combine

mergeNeighbours :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
mergeNeighbours combine (entry@(key, old) : rest@((next, new) : later))
  | key == next = let x = combine next new old in storing x (mergeNeighbours combine ((next, x) : later))
  | otherwise = entry : mergeNeighbours combine rest
mergeNeighbours _ entries = entries
