-- | Finite sets of ordered elements, as weight-balanced trees. Import it qualified.
module Data.Set
  ( Set, empty, singleton, fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList, powerSet
  , insert, delete, alterF, member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size
  , isSubsetOf, isProperSubsetOf, disjoint, union, unions, difference, (\\), intersection, cartesianProduct
  , disjointUnion, filter, takeWhileAntitone, dropWhileAntitone, spanAntitone, partition, split, splitMember
  , lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt, map, mapMonotonic
  , foldr, foldl, foldr', foldl', fold, lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax
  , deleteFindMin, deleteFindMax, minView, maxView, elems, toList, toAscList, toDescList, valid
  , splitRoot
  ) where

import Data.Set.Internal
import Data.Set.Tree
import Prelude ()
