-- | Immutable arrays of any values.
module Data.Array
  ( module Data.Ix, Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap
  ) where

import Data.Ix
import Whittle.Array.Boxed
import qualified Whittle.Array.Immutable as Any
import Whittle.Foldable (toList)

infixl 9 !, //

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits pairs = Any.array limits pairs
{-# INLINE array #-}

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray limits list = Any.listArray limits list
{-# INLINE listArray #-}

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray add initial limits pairs = Any.accumArray add initial limits pairs
{-# INLINE accumArray #-}

(!) :: Ix i => Array i e -> i -> e
source ! i = source Any.! i
{-# INLINE (!) #-}

bounds :: Array i e -> (i, i)
bounds (Array low high _ _) = (low, high)

indices :: Ix i => Array i e -> [i]
indices source = Any.indices source
{-# INLINE indices #-}

elems :: Array i e -> [e]
elems source = toList source
{-# INLINE elems #-}

assocs :: Ix i => Array i e -> [(i, e)]
assocs source = Any.assocs source
{-# INLINE assocs #-}

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
source // pairs = source Any.// pairs
{-# INLINE (//) #-}

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum add source pairs = Any.accum add source pairs
{-# INLINE accum #-}

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits f source = Any.ixmap limits f source
