{-# LANGUAGE BangPatterns #-}
{-# LANGUAGE CPP #-}

-- | The operations that make no new values, and so are the same in "Data.IntMap" and "Data.IntMap.Strict".
module Data.IntMap.Keys
  ( IntMap, Key, lookup, lookupLT, lookupGT, lookupLE, lookupGE, size, delete, union, difference, intersection
  , restrictKeys, withoutKeys, keysSet, filterWithKey, partitionWithKey, splitLookup, mapKeysMonotonic
  , foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey', foldMapWithKey, toAscList
  , lookupMin, lookupMax, minViewWithKey, maxViewWithKey, null
  , empty, member, notMember, findWithDefault, (!), (!?), (\\), unions, disjoint, mapKeys, filter, partition, split
  , isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy, foldr, foldl, foldr', foldl'
  , elems, keys, assocs, toList, toDescList, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minView, maxView, compose, splitRoot
  ) where

import qualified Data.Foldable as Foldable
import Data.IntMap.Trie
import qualified Data.IntSet as IntSet
import Data.Maybe (fromMaybe, isJust)
import GHC.Exts (build)
import Prelude hiding (filter, foldl, foldr, lookup, null)

#define MAP IntMap
#define KEY Key
#define ORDERED
#define ORDERED_AND(constraint) constraint =>
#define NAME "IntMap"
#include "../Map/queries.inc"

empty :: IntMap a
empty = Nil

null :: IntMap a -> Bool
null Nil = True
null _ = False

lookupLT, lookupGT, lookupLE, lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupLT key trie = if key == minBound then Nothing else lookupLE (key - 1) trie
lookupGT key trie = if key == maxBound then Nothing else lookupGE (key + 1) trie
lookupLE !key = go Nil
  where
    go !before trie@(Branch pivot left right)
      | key `isOutside` pivot = lookupMax (if key < pivot then before else trie)
      | key < pivot = go before left
      | otherwise = go left right
    go _ (Leaf k x) | k <= key = Just (k, x)
    go before _ = lookupMax before
lookupGE !key = go Nil
  where
    go !after trie@(Branch pivot left right)
      | key `isOutside` pivot = lookupMin (if key < pivot then trie else after)
      | key < pivot = go right left
      | otherwise = go after right
    go _ (Leaf k x) | k >= key = Just (k, x)
    go after _ = lookupMin after

minViewWithKey, maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey trie = lookupMin trie >>= withRest trie
maxViewWithKey trie = lookupMax trie >>= withRest trie

withRest :: IntMap a -> (Key, a) -> Maybe ((Key, a), IntMap a)
withRest trie entry@(key, _) = let !rest = delete key trie in Just (entry, rest)

delete :: Key -> IntMap a -> IntMap a
delete key trie = changeLeaf (const Nil) key trie

difference, intersection :: IntMap a -> IntMap b -> IntMap a
difference first second = merge (\_ _ _ -> Nil) id (const Nil) first second
intersection first second = merge (\key x _ -> Leaf key x) (const Nil) (const Nil) first second

restrictKeys, withoutKeys :: IntMap a -> IntSet.IntSet -> IntMap a
restrictKeys trie set = filterWithKey (\key _ -> IntSet.member key set) trie
withoutKeys = IntSet.foldl' (flip delete)

keysSet :: IntMap a -> IntSet.IntSet
keysSet = IntSet.fromDistinctAscList . keys

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey keep = mapLeaves (\key x -> if keep key x then Leaf key x else Nil)

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey test trie = let !yes = filterWithKey test trie in (yes, difference trie yes)

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup key trie = case splitAround key trie of Split less found more -> (less, found, more)

mapKeys, mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys f = foldlWithKey' (\trie key x -> store (f key) x trie) Nil
mapKeysMonotonic = mapKeys

-- | Looks each value of the second map up in the first.
compose :: IntMap c -> IntMap Int -> IntMap c
compose later = mapLeaves (\key x -> maybe Nil (Leaf key) (lookup x later))

splitRoot :: IntMap a -> [IntMap a]
splitRoot Nil = []
splitRoot (Branch _ left right) = [left, right]
splitRoot single = [single]
