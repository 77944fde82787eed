{-# LANGUAGE CPP, MagicHash #-}

-- | Unsigned integers of 8 bits.
module Whittle.Sized.Word8 (Word8 (..)) where

#define TYPE Word8
#define BOX W8#
#define WIDTH 8
#define SIGNED 0
#define NARROW narrow8Word#
#include "type.inc"
