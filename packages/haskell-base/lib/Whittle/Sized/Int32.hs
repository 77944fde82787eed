{-# LANGUAGE CPP, MagicHash #-}

-- | Signed integers of 32 bits.
module Whittle.Sized.Int32 (Int32 (..)) where

#define TYPE Int32
#define BOX I32#
#define WIDTH 32
#define SIGNED 1
#define NARROW narrow32Int#
#include "type.inc"
