{-# LANGUAGE BangPatterns #-}
{-# LANGUAGE CPP #-}

-- | Finite maps with 'Int' keys, whose values are stored unevaluated. Import it qualified.
module Data.IntMap.Lazy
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
storing _ result = result
{-# INLINE storing #-}

#include "values.inc"
