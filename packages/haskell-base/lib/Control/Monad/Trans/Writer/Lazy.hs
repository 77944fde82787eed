{-# LANGUAGE CPP #-}

-- | Output that is gathered on the side, and can be consumed while it is made.
module Control.Monad.Trans.Writer.Lazy where

#define PAIR(a, b) ~(a, b)
#include "transformer.inc"
