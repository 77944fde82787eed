-- | Conversion on trust.
module Unsafe.Coerce (unsafeCoerce) where

import Whittle.Magic
