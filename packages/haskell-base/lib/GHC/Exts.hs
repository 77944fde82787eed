{-# LANGUAGE MagicHash, CPP #-}

-- | The machine's view: boxes, primops, and hints to the optimiser.
module GHC.Exts
  ( module GHC.Prim, module Whittle.Primitives, module Whittle.SmallArrays
  , Int (..), Word (..), Char (..), Float (..), Double (..), Ptr (..), FunPtr (..), isTrue#
  , build, augment, lazy, inline, noinline, oneShot, seq, coerce, Coercible, Constraint, IsString (..)
  , unpackCString#, unpackAppendCString#, unpackCStringUtf8#, Down (..), sortWith, groupWith, the, SPEC (..)
  ) where

import Data.Function
import Data.List
import Data.Ord
#include "../Whittle/ghc-primops.inc"
import GHC.Types (SPEC (..))
import Whittle.Build (augment, build)
import Whittle.IsString
import Whittle.Magic
import Whittle.Pointer
import Whittle.Primitives hiding (divInt#, modInt#)
import Whittle.SmallArrays
import Whittle.Strings
import Whittle.Types

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key = sortBy (comparing key)

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy ((==) `on` key) . sortWith key

the :: Eq a => [a] -> a
the (x : xs) = if all (== x) xs then x else error "GHC.Exts.the: non-identical list"
the [] = error "GHC.Exts.the: empty list"
