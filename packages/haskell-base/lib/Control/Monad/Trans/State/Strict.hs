{-# LANGUAGE CPP #-}

-- | A state that is passed along, and whose steps run in order.
module Control.Monad.Trans.State.Strict where

#define PAIR(a, b) (a, b)
#include "transformer.inc"
