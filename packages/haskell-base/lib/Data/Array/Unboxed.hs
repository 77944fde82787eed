-- | Immutable arrays of machine values.
module Data.Array.Unboxed (UArray, module Data.Array.IArray) where

import Data.Array.IArray
import Whittle.Array.Unboxed
