-- | Lists.
module Data.List
  ( module Whittle.List.Generic, module Whittle.List.Rearrange, module Whittle.List.Search, module Whittle.List.Sets
  , module Whittle.List.Sort, module Whittle.List.WideZips
  , (++), head, last, tail, init, null, length, map, reverse, (!!), lookup, filter, elem, notElem, find
  , foldl, foldl', foldl1, foldl1', foldr, foldr1, concat, concatMap, and, or, any, all, sum, product
  , maximum, minimum, maximumBy, minimumBy, scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR
  , iterate, iterate', repeat, replicate, cycle, unfoldr, take, drop, splitAt, takeWhile, dropWhile, span, break
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords
  ) where

import Data.Traversable
import Whittle.Foldable
import Whittle.List (foldl1', iterate', scanl', unfoldr)
import Whittle.List.Generic
import Whittle.List.Rearrange
import Whittle.List.Search
import Whittle.List.Sets
import Whittle.List.Sort
import Whittle.List.WideZips
