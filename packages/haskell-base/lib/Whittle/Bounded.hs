{-# LANGUAGE NoImplicitPrelude, MagicHash, StandaloneDeriving, CPP #-}

-- | Types with a least and a greatest value.
module Whittle.Bounded (Bounded (..)) where

import Whittle.Types

class Bounded a where
  minBound, maxBound :: a

instance Bounded Int where
  minBound = I# -0x8000000000000000#
  maxBound = I# 0x7FFFFFFFFFFFFFFF#

instance Bounded Word where
  minBound = W# 0##
  maxBound = W# 0xFFFFFFFFFFFFFFFF##

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

deriving instance Bounded ()
deriving instance Bounded Bool
deriving instance Bounded Ordering

#define CLASS Bounded
#include "tuple-instances.inc"
