-- | Mutable arrays in `ST`.
module Data.Array.ST (STArray, STUArray, runSTArray, runSTUArray, module Data.Array.MArray) where

import Data.Array.MArray
import Whittle.Array.Boxed
import Whittle.Array.Mutable
import Whittle.Array.Unboxed
