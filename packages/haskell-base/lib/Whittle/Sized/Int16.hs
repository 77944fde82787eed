{-# LANGUAGE CPP, MagicHash #-}

-- | Signed integers of 16 bits.
module Whittle.Sized.Int16 (Int16 (..)) where

#define TYPE Int16
#define BOX I16#
#define WIDTH 16
#define SIGNED 1
#define NARROW narrow16Int#
#include "type.inc"
