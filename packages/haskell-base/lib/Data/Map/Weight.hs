-- | The two tests that keep a weight-balanced tree in balance. With the ratios 3 and 2, one single or double
-- rotation restores the balance after an insertion, a deletion, or a step of joining two trees.
module Data.Map.Weight (outweighs, prefersSingleRotation) where

-- | Whether a tree of the first size is too big to be the sibling of one of the second size.
outweighs :: Int -> Int -> Bool
outweighs heavy light = heavy > 3 * light + 2
{-# INLINE outweighs #-}

-- | Given the sizes of the inner and outer children of a tree that is too big.
prefersSingleRotation :: Int -> Int -> Bool
prefersSingleRotation inner outer = inner <= 2 * outer
{-# INLINE prefersSingleRotation #-}
