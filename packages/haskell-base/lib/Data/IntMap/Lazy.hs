{-# LANGUAGE BangPatterns #-}
{-# LANGUAGE CPP #-}

-- | Finite maps with 'Int' keys, whose values are stored unevaluated. Import it qualified.
module Data.IntMap.Lazy
  ( module Data.IntMap.Keys
  , singleton, insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey, update
  , updateWithKey, updateLookupWithKey, alter, alterF, updateMin, updateMax, updateMinWithKey, updateMaxWithKey
  , unionWith, unionWithKey, unionsWith, intersectionWith, intersectionWithKey, differenceWith, differenceWithKey
  , mergeWithKey, map, mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey
  , mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, mapKeysWith, fromSet, fromList, fromListWith
  , fromListWithKey, fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList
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
