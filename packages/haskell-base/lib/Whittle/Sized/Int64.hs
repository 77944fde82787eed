{-# LANGUAGE CPP, MagicHash #-}

-- | Signed integers of 64 bits.
module Whittle.Sized.Int64 (Int64 (..)) where

#define TYPE Int64
#define BOX I64#
#define WIDTH 64
#define SIGNED 1
#define NARROW
#include "type.inc"
