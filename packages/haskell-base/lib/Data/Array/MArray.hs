-- | One interface for mutable arrays.
module Data.Array.MArray
  ( module Data.Ix, MArray (getBounds, newArray, newArray_), newListArray, readArray, writeArray, mapArray, mapIndices
  , getElems, getAssocs, freeze, thaw
  ) where

import Data.Ix
import Whittle.Array.Mutable
