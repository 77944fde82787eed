{-# LANGUAGE BangPatterns #-}
{-# LANGUAGE CPP #-}

-- | The operations on maps that make no new values, and so are the same in "Data.Map" and "Data.Map.Strict".
module Data.Map.Keys
  ( Map, lookup, lookupLT, lookupGT, lookupLE, lookupGE, size, delete, union, difference, intersection
  , restrictKeys, withoutKeys, keysSet, filterWithKey, partitionWithKey, splitLookup, mapKeysMonotonic
  , takeWhileAntitone, dropWhileAntitone, spanAntitone, lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt
  , foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey', foldMapWithKey, toAscList
  , lookupMin, lookupMax, minViewWithKey, maxViewWithKey, valid, null
  , empty, member, notMember, findWithDefault, (!), (!?), (\\), unions, disjoint, mapKeys, filter, partition, split
  , isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy, foldr, foldl, foldr', foldl'
  , elems, keys, assocs, toList, toDescList, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minView, maxView, compose, splitRoot
  ) where

import qualified Data.Foldable as Foldable
import Data.Map.Tree
import Data.Maybe (fromMaybe, isJust)
import qualified Data.Set as Set
import qualified Data.Set.Tree as SetTree
import GHC.Exts (build)
import Prelude hiding (drop, filter, foldl, foldr, lookup, null, splitAt, take)

#define MAP Map k
#define KEY k
#define ORDERED Ord k =>
#define ORDERED_AND(constraint) (Ord k, constraint) =>
#define NAME "Map"
#include "queries.inc"

empty :: Map k a
empty = Tip

null :: Map k a -> Bool
null Tip = True
null Bin {} = False

lookup :: Ord k => k -> Map k a -> Maybe a
lookup !key = go
  where
    go Tip = Nothing
    go (Bin _ k x left right) = case compare key k of
      LT -> go left
      GT -> go right
      EQ -> Just x
{-# INLINE lookup #-}

-- | The last entry whose key passes a test which holds for a first part of the map.
lastWhere :: (k -> Bool) -> Map k a -> Maybe (k, a)
lastWhere test = go Tip
  where
    go !best Tip = rootOf best
    go best tree@(Bin _ key _ left right) = if test key then go tree right else go best left
{-# INLINE lastWhere #-}

-- | The first entry whose key passes a test which holds for a last part of the map.
firstWhere :: (k -> Bool) -> Map k a -> Maybe (k, a)
firstWhere test = go Tip
  where
    go !best Tip = rootOf best
    go best tree@(Bin _ key _ left right) = if test key then go tree left else go best right
{-# INLINE firstWhere #-}

rootOf :: Map k a -> Maybe (k, a)
rootOf Tip = Nothing
rootOf (Bin _ key x _ _) = Just (key, x)

lookupLT, lookupGT, lookupLE, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT !key = lastWhere (< key)
lookupLE !key = lastWhere (<= key)
lookupGT !key = firstWhere (> key)
lookupGE !key = firstWhere (>= key)

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin = firstWhere (const True)
lookupMax = lastWhere (const True)

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey Tip = Nothing
minViewWithKey (Bin _ k y left right) = case takeLeast k y left right of Taken key x rest -> Just ((key, x), rest)
maxViewWithKey Tip = Nothing
maxViewWithKey (Bin _ k y left right) = case takeGreatest k y left right of Taken key x rest -> Just ((key, x), rest)
{-# INLINE minViewWithKey #-}
{-# INLINE maxViewWithKey #-}

delete :: Ord k => k -> Map k a -> Map k a
delete !_ Tip = Tip
delete key (Bin _ k x left right) = case compare key k of
  LT -> balanceRight k x (delete key left) right
  GT -> balanceLeft k x left (delete key right)
  EQ -> append left right

-- Combining

difference, intersection :: Ord k => Map k a -> Map k b -> Map k a
difference Tip _ = Tip
difference tree Tip = tree
difference tree (Bin _ key _ left right) = case splitAround key tree of
  Split less _ more -> append (difference less left) (difference more right)
intersection Tip _ = Tip
intersection _ Tip = Tip
intersection (Bin _ key x left right) other = case splitAround key other of
  Split less (Just _) more -> link key x (intersection left less) (intersection right more)
  Split less Nothing more -> append (intersection left less) (intersection right more)

restrictKeys, withoutKeys :: Ord k => Map k a -> Set.Set k -> Map k a
restrictKeys = selectKeys True
withoutKeys = selectKeys False

-- | Keeps the entries whose keys are in the set, or those whose keys are not.
selectKeys :: Ord k => Bool -> Map k a -> Set.Set k -> Map k a
selectKeys _ Tip _ = Tip
selectKeys inside tree SetTree.Tip = if inside then Tip else tree
selectKeys inside (Bin _ key x left right) set = case SetTree.splitAround key set of
  SetTree.Split less found more ->
    (if found == inside then link key x else append) (selectKeys inside left less) (selectKeys inside right more)

keysSet :: Map k a -> Set.Set k
keysSet Tip = SetTree.Tip
keysSet (Bin count key _ left right) = SetTree.Bin count key (keysSet left) (keysSet right)

-- Filtering and mapping

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey _ Tip = Tip
filterWithKey keep tree@(Bin count key x left right)
  | not (keep key x) = append before after
  | size before + size after + 1 == count = tree
  | otherwise = link key x before after
  where
    !before = filterWithKey keep left
    !after = filterWithKey keep right

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey _ Tip = (Tip, Tip)
partitionWithKey test (Bin _ key x left right) = case (partitionWithKey test left, partitionWithKey test right) of
  ((yesLeft, noLeft), (yesRight, noRight))
    | test key x -> both (link key x yesLeft yesRight) (append noLeft noRight)
    | otherwise -> both (append yesLeft yesRight) (link key x noLeft noRight)
  where
    both !yes !no = (yes, no)

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone _ Tip = Tip
takeWhileAntitone test (Bin _ key x left right)
  | test key = link key x left (takeWhileAntitone test right)
  | otherwise = takeWhileAntitone test left
dropWhileAntitone _ Tip = Tip
dropWhileAntitone test (Bin _ key x left right)
  | test key = dropWhileAntitone test right
  | otherwise = link key x (dropWhileAntitone test left) right

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone test tree = (takeWhileAntitone test tree, dropWhileAntitone test tree)

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup key tree = case splitAround key tree of Split less found more -> (less, found, more)

mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
mapKeys f tree = fromEntries [(f key, x) | (key, x) <- toAscList tree]

mapKeysMonotonic :: (k -> j) -> Map k a -> Map j a
mapKeysMonotonic _ Tip = Tip
mapKeysMonotonic f (Bin count key x left right) =
  Bin count (f key) x (mapKeysMonotonic f left) (mapKeysMonotonic f right)

-- | Whether the keys are in order. Only a misused @fromAscList@ or @mapKeysMonotonic@ can make this false.
valid :: Ord k => Map k a -> Bool
valid = Set.valid . keysSet

-- Positions

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex !key = go 0
  where
    go !_ Tip = Nothing
    go before (Bin _ k _ left right) = case compare key k of
      LT -> go before left
      GT -> go (before + size left + 1) right
      EQ -> Just $! before + size left

findIndex :: Ord k => k -> Map k a -> Int
findIndex key = fromMaybe (error "Map.findIndex: element is not in the map") . lookupIndex key

elemAt :: Int -> Map k a -> (k, a)
elemAt !_ Tip = error "Map.elemAt: index out of range"
elemAt index (Bin _ key x left right) = case compare index (size left) of
  LT -> elemAt index left
  GT -> elemAt (index - size left - 1) right
  EQ -> (key, x)

deleteAt, take, drop :: Int -> Map k a -> Map k a
deleteAt index tree
  | index < 0 || index >= size tree = error "Map.deleteAt: index out of range"
  | otherwise = append (take index tree) (drop (index + 1) tree)
take wanted (Bin count key x left right)
  | wanted <= size left = take wanted left
  | wanted < count = link key x left (take (wanted - size left - 1) right)
take _ tree = tree
drop unwanted (Bin _ key x left right)
  | unwanted > size left = drop (unwanted - size left - 1) right
  | unwanted > 0 = link key x (drop unwanted left) right
drop _ tree = tree

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt count tree = (take count tree, drop count tree)

-- | Looks each value of the second map up in the first.
compose :: Ord b => Map b c -> Map a b -> Map a c
compose later earlier = fromAscending [(key, y) | (key, x) <- toAscList earlier, Just y <- [lookup x later]]

splitRoot :: Map k a -> [Map k a]
splitRoot Tip = []
splitRoot (Bin _ key x left right) = [left, leaf key x, right]
