-- The operations on maps with Int keys that make new values. Data.IntMap and Data.IntMap.Strict both include them,
-- and differ only in `storing`, which is given each value before it goes into a trie.

#define MAP IntMap
#define KEY Key
#define ORDERED
#define ORDERED_AND(constraint) constraint =>
#include "../Map/updates.inc"

singleton :: Key -> a -> IntMap a
singleton key x = storing x (Leaf key x)
{-# INLINE singleton #-}

leafMaybe :: Key -> Maybe a -> IntMap a
leafMaybe key = maybe Nil (singleton key)
{-# INLINE leafMaybe #-}

insert :: Key -> a -> IntMap a -> IntMap a
insert key x trie = storing x (store key x trie)
{-# INLINE insert #-}

-- | Inserts a value, or changes the one that is there.
upsert :: Key -> a -> (a -> a) -> IntMap a -> IntMap a
upsert key x change = placeLeaf key (\_ -> singleton key x) (singleton key . change)
{-# INLINE upsert #-}

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust change key = changeLeaf (singleton key . change) key
{-# INLINE adjust #-}

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter change key trie = case lookup key trie of
  Nothing -> maybe trie (\x -> insert key x trie) (change Nothing)
  old -> maybe (delete key trie) (\x -> insert key x trie) (change old)
{-# INLINE alter #-}

-- | Gives the old value.
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey change key trie = (lookup key trie, updateWithKey change key trie)

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey change trie = maybe Nil (\(key, _) -> updateWithKey change key trie) (lookupMin trie)
updateMaxWithKey change trie = maybe Nil (\(key, _) -> updateWithKey change key trie) (lookupMax trie)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey combine = merge (\key x y -> singleton key (combine key x y)) id id

mergeWithKey ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
mergeWithKey both = merge (\key x y -> leafMaybe key (both key x y))

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f = mapLeaves (\key x -> singleton key (f key x))
{-# INLINE mapWithKey #-}

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f = mapLeaves (\key x -> leafMaybe key (f key x))

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f = fmap (mapMaybe id) . traverseWithKey f

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine f = foldlWithKey' (\trie key x -> insertWith combine (f key) x trie) Nil

fromSet :: (Key -> a) -> IntSet.IntSet -> IntMap a
fromSet f = IntSet.foldl' (\trie key -> insert key (f key) trie) Nil

fromList, fromAscList, fromDistinctAscList :: [(Key, a)] -> IntMap a
fromList entries = Foldable.foldl' (\trie (key, x) -> insert key x trie) Nil entries
fromAscList = fromList
fromDistinctAscList = fromList
{-# INLINE fromList #-}

fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith = fromListWith

fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey = fromListWithKey
