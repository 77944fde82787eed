{-# LANGUAGE CPP, MagicHash #-}

-- | Unsigned integers of 32 bits.
module Whittle.Sized.Word32 (Word32 (..)) where

#define TYPE Word32
#define BOX W32#
#define WIDTH 32
#define SIGNED 0
#define NARROW narrow32Word#
#include "type.inc"
