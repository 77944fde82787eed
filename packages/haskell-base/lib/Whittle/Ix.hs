{-# LANGUAGE NoImplicitPrelude, BangPatterns #-}

-- | Types that index arrays.
module Whittle.Ix (Ix (..), indexOutOfRange, rangeVia, unsafeIndexVia, inRangeVia) where

import Whittle.Enum
import Whittle.Kernel

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index, unsafeIndex :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize, unsafeRangeSize :: (a, a) -> Int

  -- | The index into an array with these bounds and this size. It is below that size even if an instance is wrong.
  offsetIn :: (a, a) -> Int -> a -> Int

  index bounds i = if inRange bounds i then unsafeIndex bounds i else indexOutOfRange
  unsafeIndex bounds i = index bounds i
  rangeSize bounds@(_, high) = if inRange bounds high then unsafeIndex bounds high + 1 else 0
  unsafeRangeSize bounds@(_, high) = unsafeIndex bounds high + 1
  offsetIn bounds size i = checkOffset size (index bounds i)
  {-# INLINE index #-}
  {-# INLINE offsetIn #-}
  {-# MINIMAL range, (index | unsafeIndex), inRange #-}

indexOutOfRange :: a
indexOutOfRange = error "Error in array index"
{-# NOINLINE indexOutOfRange #-}

checkOffset :: Int -> Int -> Int
checkOffset size offset = if offset `below` size then offset else indexOutOfRange
{-# INLINE checkOffset #-}

rangeVia :: Ix b => (a -> b) -> (b -> a) -> (a, a) -> [a]
rangeVia to from (low, high) = map from (range (to low, to high))
{-# INLINE rangeVia #-}

unsafeIndexVia :: Ix b => (a -> b) -> (a, a) -> a -> Int
unsafeIndexVia to (low, high) i = unsafeIndex (to low, to high) (to i)
{-# INLINE unsafeIndexVia #-}

inRangeVia :: Ix b => (a -> b) -> (a, a) -> a -> Bool
inRangeVia to (low, high) i = inRange (to low, to high) (to i)
{-# INLINE inRangeVia #-}

instance Ix Int where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = i - low
  inRange (!low, !high) i = low <= i && i <= high
  offsetIn (low, _) size i = checkOffset size (i - low)
  {-# INLINE range #-}
  {-# INLINE inRange #-}
  {-# INLINE offsetIn #-}

instance Ix Word where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = wordToInt (i - low)
  inRange (low, high) i = low <= i && i <= high

instance Ix Integer where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = fromInteger (i - low)
  inRange (low, high) i = low <= i && i <= high

instance Ix Char where
  range (low, high) = [low .. high]
  unsafeIndex = unsafeIndexVia ord
  inRange = inRangeVia ord

instance Ix Bool where
  range (low, high) = [low .. high]
  unsafeIndex = unsafeIndexVia fromEnum
  inRange = inRangeVia fromEnum

instance Ix Ordering where
  range (low, high) = [low .. high]
  unsafeIndex = unsafeIndexVia fromEnum
  inRange = inRangeVia fromEnum

instance Ix () where
  range _ = [()]
  unsafeIndex _ _ = 0
  inRange _ _ = True

instance (Ix a, Ix b) => Ix (a, b) where
  range ((a0, b0), (a1, b1)) = [(a, b) | a <- range (a0, a1), b <- range (b0, b1)]
  unsafeIndex ((a0, b0), (a1, b1)) (a, b) = unsafeIndex (a0, a1) a * unsafeRangeSize (b0, b1) + unsafeIndex (b0, b1) b
  inRange ((a0, b0), (a1, b1)) (a, b) = inRange (a0, a1) a && inRange (b0, b1) b
  -- The size bounds the row too, so that the product cannot wrap round into the array.
  offsetIn ((a0, b0), (a1, b1)) size (a, b) =
    let !width = unsafeRangeSize (b0, b1)
    in checkOffset size (offsetIn (a0, a1) size a * width + offsetIn (b0, b1) width b)
  {-# INLINE range #-}
  {-# INLINE unsafeIndex #-}
  {-# INLINE inRange #-}
  {-# INLINE offsetIn #-}

-- A longer tuple is indexed as a pair of a shorter one and its last component.

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range = rangeVia nest3 (\((a, b), c) -> (a, b, c))
  unsafeIndex bounds i = unsafeIndexVia nest3 bounds i
  inRange bounds i = inRangeVia nest3 bounds i
  offsetIn (low, high) size i = offsetIn (nest3 low, nest3 high) size (nest3 i)
  {-# INLINE offsetIn #-}

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range = rangeVia nest4 (\((a, b, c), d) -> (a, b, c, d))
  unsafeIndex bounds i = unsafeIndexVia nest4 bounds i
  inRange bounds i = inRangeVia nest4 bounds i

instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e) where
  range = rangeVia nest5 (\((a, b, c, d), e) -> (a, b, c, d, e))
  unsafeIndex bounds i = unsafeIndexVia nest5 bounds i
  inRange bounds i = inRangeVia nest5 bounds i

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f) => Ix (a, b, c, d, e, f) where
  range = rangeVia nest6 (\((a, b, c, d, e), f) -> (a, b, c, d, e, f))
  unsafeIndex bounds i = unsafeIndexVia nest6 bounds i
  inRange bounds i = inRangeVia nest6 bounds i

nest3 :: (a, b, c) -> ((a, b), c)
nest3 (a, b, c) = ((a, b), c)

nest4 :: (a, b, c, d) -> ((a, b, c), d)
nest4 (a, b, c, d) = ((a, b, c), d)

nest5 :: (a, b, c, d, e) -> ((a, b, c, d), e)
nest5 (a, b, c, d, e) = ((a, b, c, d), e)

nest6 :: (a, b, c, d, e, f) -> ((a, b, c, d, e), f)
nest6 (a, b, c, d, e, f) = ((a, b, c, d, e), f)
