{-# LANGUAGE BangPatterns #-}
{-# LANGUAGE CPP #-}

-- | The maps of "Data.Map", with operations that evaluate each value before they store it. Import it qualified.
module Data.Map.Strict
  ( module Data.Map.Keys
#include "exports.inc"
  , fromDescList, fromDescListWith, fromDescListWithKey, fromDistinctDescList, updateAt
  ) where

import qualified Data.Foldable as Foldable
import Data.Map.Keys
import Data.Map.Tree
import qualified Data.Set.Tree as SetTree
import Data.Traversable (mapAccumL, mapAccumR)
import Prelude hiding (drop, filter, foldl, foldr, lookup, map, null, splitAt, take)

storing :: a -> b -> b
storing !_ result = result
{-# INLINE storing #-}

stored :: [(k, a)] -> [(k, a)]
stored entries = [entry | entry@(_, !_) <- entries]

#include "values.inc"
