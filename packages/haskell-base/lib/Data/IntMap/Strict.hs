{-# LANGUAGE BangPatterns #-}
{-# LANGUAGE CPP #-}

-- | The maps of "Data.IntMap", with operations that evaluate each value before they store it. Import it qualified.
module Data.IntMap.Strict
  ( module Data.IntMap.Keys
#include "../Map/exports.inc"
  ) where

import qualified Data.Foldable as Foldable
import Data.IntMap.Keys
import Data.IntMap.Trie
import qualified Data.IntSet as IntSet
import Data.Traversable (mapAccumL, mapAccumR)
import Prelude hiding (drop, filter, foldl, foldr, lookup, map, null, splitAt, take)

storing :: a -> b -> b
storing !_ result = result
{-# INLINE storing #-}

#include "values.inc"
