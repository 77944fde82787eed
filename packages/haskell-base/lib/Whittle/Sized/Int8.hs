{-# LANGUAGE CPP, MagicHash #-}

-- | Signed integers of 8 bits.
module Whittle.Sized.Int8 (Int8 (..)) where

#define TYPE Int8
#define BOX I8#
#define WIDTH 8
#define SIGNED 1
#define NARROW narrow8Int#
#include "type.inc"
