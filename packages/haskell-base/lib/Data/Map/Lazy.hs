{-# LANGUAGE BangPatterns #-}
{-# LANGUAGE CPP #-}

-- | Finite maps with ordered keys, whose values are stored unevaluated. Import it qualified.
module Data.Map.Lazy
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
storing _ result = result
{-# INLINE storing #-}

stored :: [(k, a)] -> [(k, a)]
stored entries = entries

#include "values.inc"
