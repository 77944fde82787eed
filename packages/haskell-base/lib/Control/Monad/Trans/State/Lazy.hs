{-# LANGUAGE CPP #-}

-- | A state that is passed along, and whose steps run only when their results are needed.
module Control.Monad.Trans.State.Lazy where

#define PAIR(a, b) ~(a, b)
#include "transformer.inc"
