{-# LANGUAGE MagicHash #-}

-- | Conversion on trust.
module Unsafe.Coerce (unsafeCoerce, unsafeCoerce#) where

import Whittle.Magic
import Whittle.Primitives
