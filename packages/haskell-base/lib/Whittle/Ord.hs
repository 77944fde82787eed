{-# LANGUAGE NoImplicitPrelude, MagicHash, StandaloneDeriving, CPP #-}

-- | Total orders.
module Whittle.Ord (Ord (..), below) where

import GHC.Prim
import Whittle.Eq
import Whittle.Types

infix 4 <, <=, >, >=, `below`

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare x y = if x == y then EQ else if x <= y then LT else GT
  x < y = case compare x y of { LT -> True; _ -> False }
  x <= y = case compare x y of { GT -> False; _ -> True }
  x > y = case compare x y of { GT -> True; _ -> False }
  x >= y = case compare x y of { LT -> False; _ -> True }
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y
  {-# MINIMAL compare | (<=) #-}

-- | Where a NaN is involved, this gives `GT`.
compareByTests :: Ord a => a -> a -> Ordering
compareByTests x y = if x < y then LT else if x == y then EQ else GT
{-# INLINE compareByTests #-}

instance Ord Int where
  compare x y = compareByTests x y
  I# x < I# y = isTrue# (x <# y)
  I# x <= I# y = isTrue# (x <=# y)
  I# x > I# y = isTrue# (x ># y)
  I# x >= I# y = isTrue# (x >=# y)

instance Ord Word where
  compare x y = compareByTests x y
  W# x < W# y = isTrue# (ltWord# x y)
  W# x <= W# y = isTrue# (leWord# x y)
  W# x > W# y = isTrue# (gtWord# x y)
  W# x >= W# y = isTrue# (geWord# x y)

instance Ord Char where
  compare x y = compareByTests x y
  C# x < C# y = isTrue# (ltChar# x y)
  C# x <= C# y = isTrue# (leChar# x y)
  C# x > C# y = isTrue# (gtChar# x y)
  C# x >= C# y = isTrue# (geChar# x y)

instance Ord Double where
  compare x y = compareByTests x y
  D# x < D# y = isTrue# (x <## y)
  D# x <= D# y = isTrue# (x <=## y)
  D# x > D# y = isTrue# (x >## y)
  D# x >= D# y = isTrue# (x >=## y)

instance Ord Float where
  compare x y = compareByTests x y
  F# x < F# y = isTrue# (ltFloat# x y)
  F# x <= F# y = isTrue# (leFloat# x y)
  F# x > F# y = isTrue# (gtFloat# x y)
  F# x >= F# y = isTrue# (geFloat# x y)

instance Ord Integer where
  compare x y = compareByTests x y
  x < y = isTrue# (ltInteger# x y)
  x <= y = isTrue# (leInteger# x y)
  x > y = isTrue# (gtInteger# x y)
  x >= y = isTrue# (geInteger# x y)

-- | For a limit that is not negative, @0 <= x && x < limit@ in one comparison.
below :: Int -> Int -> Bool
I# x `below` I# limit = isTrue# (ltWord# (int2Word# x) (int2Word# limit))
{-# INLINE below #-}

instance Ord a => Ord [a] where
  compare xs ys = compareLists xs ys
  {-# INLINE compare #-}

compareLists :: Ord a => [a] -> [a] -> Ordering
compareLists [] [] = EQ
compareLists [] _ = LT
compareLists _ [] = GT
compareLists (x : xs) (y : ys) = case compare x y of
  EQ -> compareLists xs ys
  order -> order
{-# SPECIALISE compareLists :: [Char] -> [Char] -> Ordering #-}
{-# SPECIALISE compareLists :: [Int] -> [Int] -> Ordering #-}

instance Ord () where
  compare () () = EQ

deriving instance Ord Bool
deriving instance Ord Ordering
deriving instance Ord a => Ord (Maybe a)
deriving instance (Ord a, Ord b) => Ord (Either a b)
deriving instance Ord a => Ord (NonEmpty a)

#define CLASS Ord
#include "tuple-instances.inc"
