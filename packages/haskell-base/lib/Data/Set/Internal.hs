{-# LANGUAGE BangPatterns #-}

-- | The operations of "Data.Set".
module Data.Set.Internal where

import qualified Data.Foldable as Foldable
import qualified Data.List as List
import Data.Maybe (fromMaybe)
import Data.Set.Tree
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)

infixl 9 \\

empty :: Set a
empty = Tip

null :: Set a -> Bool
null Tip = True
null Bin {} = False

member, notMember :: Ord a => a -> Set a -> Bool
member !_ Tip = False
member x (Bin _ y left right) = case compare x y of
  LT -> member x left
  GT -> member x right
  EQ -> True
notMember x set = not (member x set)

-- | The last element that passes a test which holds for a first part of the set.
lastWhere :: (a -> Bool) -> Set a -> Maybe a
lastWhere test = go Nothing
  where
    go best Tip = best
    go best (Bin _ x left right) = if test x then go (Just x) right else go best left
{-# INLINE lastWhere #-}

-- | The first element that passes a test which holds for a last part of the set.
firstWhere :: (a -> Bool) -> Set a -> Maybe a
firstWhere test = go Nothing
  where
    go best Tip = best
    go best (Bin _ x left right) = if test x then go (Just x) left else go best right
{-# INLINE firstWhere #-}

lookupLT, lookupGT, lookupLE, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT !x = lastWhere (< x)
lookupLE !x = lastWhere (<= x)
lookupGT !x = firstWhere (> x)
lookupGE !x = firstWhere (>= x)

delete :: Ord a => a -> Set a -> Set a
delete !_ Tip = Tip
delete x (Bin _ y left right) = case compare x y of
  LT -> balanceRight y (delete x left) right
  GT -> balanceLeft y left (delete x right)
  EQ -> append left right

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF decide x set = fmap apply (decide present)
  where
    present = member x set
    apply wanted
      | wanted == present = set
      | wanted = insert x set
      | otherwise = delete x set

-- Combining

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions = Foldable.foldl' union Tip

difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
difference Tip _ = Tip
difference set Tip = set
difference set (Bin _ x left right) = case splitAround x set of
  Split less _ more ->
    let !before = difference less left
        !after = difference more right
     in if size before + size after == size set then set else append before after
(\\) = difference
intersection Tip _ = Tip
intersection _ Tip = Tip
intersection (Bin _ x left right) set = case splitAround x set of
  Split less True more -> link x (intersection left less) (intersection right more)
  Split less False more -> append (intersection left less) (intersection right more)

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf Tip _ = True
isSubsetOf (Bin 1 x _ _) set = member x set
isSubsetOf (Bin count x left right) set =
  count <= size set && case splitAround x set of
    Split less found more -> found && isSubsetOf left less && isSubsetOf right more
isProperSubsetOf small big = size small < size big && isSubsetOf small big
disjoint Tip _ = True
disjoint _ Tip = True
disjoint (Bin 1 x _ _) set = notMember x set
disjoint (Bin _ x left right) set = case splitAround x set of
  Split less found more -> not found && disjoint left less && disjoint right more

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct xs ys = fromDistinctAscList [(x, y) | x <- toAscList xs, y <- toAscList ys]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion xs ys = append (mapMonotonic Left xs) (mapMonotonic Right ys)

powerSet :: Set a -> Set (Set a)
powerSet set = link Tip Tip (foldr' extend Tip set)
  where
    extend x later = append (link (singleton x) Tip (mapMonotonic (link x Tip) later)) later

-- Filtering and mapping

filter :: (a -> Bool) -> Set a -> Set a
filter _ Tip = Tip
filter keep set@(Bin count x left right)
  | not (keep x) = append before after
  | size before + size after + 1 == count = set
  | otherwise = link x before after
  where
    !before = filter keep left
    !after = filter keep right

partition :: (a -> Bool) -> Set a -> (Set a, Set a)
partition _ Tip = (Tip, Tip)
partition test (Bin _ x left right) = case (partition test left, partition test right) of
  ((yesLeft, noLeft), (yesRight, noRight))
    | test x -> both (link x yesLeft yesRight) (append noLeft noRight)
    | otherwise -> both (append yesLeft yesRight) (link x noLeft noRight)
  where
    both !yes !no = (yes, no)

takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
takeWhileAntitone _ Tip = Tip
takeWhileAntitone test (Bin _ x left right)
  | test x = link x left (takeWhileAntitone test right)
  | otherwise = takeWhileAntitone test left
dropWhileAntitone _ Tip = Tip
dropWhileAntitone test (Bin _ x left right)
  | test x = dropWhileAntitone test right
  | otherwise = link x (dropWhileAntitone test left) right

spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
spanAntitone test set = (takeWhileAntitone test set, dropWhileAntitone test set)

split :: Ord a => a -> Set a -> (Set a, Set a)
split x set = case splitAround x set of Split less _ more -> (less, more)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember x set = case splitAround x set of Split less found more -> (less, found, more)

map :: Ord b => (a -> b) -> Set a -> Set b
map f = fromList . List.map f . toAscList

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic _ Tip = Tip
mapMonotonic f (Bin count x left right) = Bin count (f x) (mapMonotonic f left) (mapMonotonic f right)

-- Positions

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex = go 0
  where
    go :: Ord a => Int -> a -> Set a -> Maybe Int
    go !_ !_ Tip = Nothing
    go before x (Bin _ y left right) = case compare x y of
      LT -> go before x left
      GT -> go (before + size left + 1) x right
      EQ -> Just $! before + size left

findIndex :: Ord a => a -> Set a -> Int
findIndex x = fromMaybe (error "Set.findIndex: element is not in the set") . lookupIndex x

elemAt :: Int -> Set a -> a
elemAt !_ Tip = error "Set.elemAt: index out of range"
elemAt index (Bin _ x left right) = case compare index (size left) of
  LT -> elemAt index left
  GT -> elemAt (index - size left - 1) right
  EQ -> x

deleteAt, take, drop :: Int -> Set a -> Set a
deleteAt index set
  | index < 0 || index >= size set = error "Set.deleteAt: index out of range"
  | otherwise = append (take index set) (drop (index + 1) set)
take wanted (Bin count x left right)
  | wanted <= size left = take wanted left
  | wanted < count = link x left (take (wanted - size left - 1) right)
take _ set = set
drop unwanted (Bin _ x left right)
  | unwanted > size left = drop (unwanted - size left - 1) right
  | unwanted > 0 = link x (drop unwanted left) right
drop _ set = set

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt count set = (take count set, drop count set)

-- The ends

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin set = if null set then Nothing else Just $! findMin set
lookupMax set = if null set then Nothing else Just $! findMax set

deleteMin, deleteMax :: Set a -> Set a
deleteMin = maybe Tip snd . minView
deleteMax = maybe Tip snd . maxView

minView, maxView :: Set a -> Maybe (a, Set a)
minView Tip = Nothing
minView (Bin _ x left right) = case takeLeast x left right of Taken least rest -> Just (least, rest)
maxView Tip = Nothing
maxView (Bin _ x left right) = case takeGreatest x left right of Taken most rest -> Just (most, rest)
{-# INLINE minView #-}
{-# INLINE maxView #-}

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin = fromMaybe (error "Set.deleteFindMin: empty set has no minimal element", Tip) . minView
deleteFindMax = fromMaybe (error "Set.deleteFindMax: empty set has no maximal element", Tip) . maxView

-- Lists

fold :: (a -> b -> b) -> b -> Set a -> b
fold = foldr

elems, toList, toDescList :: Set a -> [a]
elems = toAscList
toList = toAscList
toDescList = foldl (flip (:)) []
{-# INLINE elems #-}
{-# INLINE toList #-}

fromAscList, fromDescList :: Eq a => [a] -> Set a
fromAscList = fromDistinctAscList . List.map head . List.group
fromDescList = fromDistinctDescList . List.map head . List.group

fromDistinctDescList :: [a] -> Set a
fromDistinctDescList = fromDistinctAscList . reverse

-- | Whether the elements are in order. Only a misused @fromAscList@ or @mapMonotonic@ can make this false.
valid :: Ord a => Set a -> Bool
valid set = and (zipWith (<) ascending (List.drop 1 ascending))
  where
    ascending = toAscList set

splitRoot :: Set a -> [Set a]
splitRoot Tip = []
splitRoot (Bin _ x left right) = [left, singleton x, right]
