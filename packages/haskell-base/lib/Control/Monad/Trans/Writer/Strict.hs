{-# LANGUAGE CPP #-}

-- | Output that is gathered on the side, by steps that run in order.
module Control.Monad.Trans.Writer.Strict where

#define PAIR(a, b) (a, b)
#include "transformer.inc"
