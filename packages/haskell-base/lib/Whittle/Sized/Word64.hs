{-# LANGUAGE CPP, MagicHash #-}

-- | Unsigned integers of 64 bits.
module Whittle.Sized.Word64 (Word64 (..)) where

#define TYPE Word64
#define BOX W64#
#define WIDTH 64
#define SIGNED 0
#define NARROW
#include "type.inc"
