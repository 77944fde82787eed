-- | Free conversion between types of the same representation.
module Data.Coerce (coerce, Coercible) where

import Whittle.Magic
import Whittle.Types
