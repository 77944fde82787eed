-- | Containers that can be folded.
module Data.Foldable (module Whittle.Foldable) where

import Whittle.Foldable
