{-# LANGUAGE CPP, MagicHash #-}

-- | Unsigned integers of 16 bits.
module Whittle.Sized.Word16 (Word16 (..)) where

#define TYPE Word16
#define BOX W16#
#define WIDTH 16
#define SIGNED 0
#define NARROW narrow16Word#
#include "type.inc"
