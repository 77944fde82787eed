{-# LANGUAGE NoImplicitPrelude #-}

-- | One import for the lowest layer: types, errors, comparison, arithmetic, and `foldr` on lists.
module Whittle.Kernel
  ( Integer, module Whittle.Bounded, module Whittle.Build, module Whittle.Eq, module Whittle.Failure
  , module Whittle.Function, module Whittle.Machine, module Whittle.Magic, module Whittle.Num, module Whittle.Ord
  , module Whittle.Types
  ) where

import GHC.Prim (Integer)
import Whittle.Bounded
import Whittle.Build
import Whittle.Eq
import Whittle.Failure
import Whittle.Function
import Whittle.Machine
import Whittle.Magic
import Whittle.Num
import Whittle.Ord
import Whittle.Types
