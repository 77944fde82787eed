{-# LANGUAGE NoImplicitPrelude, MagicHash, BangPatterns, CPP #-}

-- | Checked division of `Int`. Each is small once its divisor is known, so they are inlined last.
module Whittle.Division (quotInt, remInt, divInt, modInt, gcdInt) where

import GHC.Prim
import Whittle.Kernel

quotInt, remInt, divInt, modInt :: Int -> Int -> Int
quotInt a@(I# x) (I# y) = case y of
  0# -> divideByZero
  -1# -> if a == minBound then overflow else negate a
  _ -> I# (quotInt# x y)
remInt (I# x) (I# y) = case y of
  0# -> divideByZero
  -1# -> 0
  _ -> I# (remInt# x y)

-- The complement of a negative dividend is not negative, and its quotient is the complement of the one wanted.
divInt !a !b
  | b > 0 = let sign = a `shiftDown` 63 in quotUnsigned (a `bitXor` sign) b `bitXor` sign
  | otherwise = divByNonPositive a b
modInt a@(I# x) b@(I# y)
  | b > 0 = let remainder = I# (remInt# x y) in remainder + (b `bitAnd` (remainder `shiftDown` 63))
  | otherwise = modByNonPositive a b
{-# INLINE [1] quotInt #-}
{-# INLINE [1] remInt #-}
{-# INLINE [1] divInt #-}
{-# INLINE [1] modInt #-}

divByNonPositive, modByNonPositive :: Int -> Int -> Int
divByNonPositive a b = if a > 0 then quotInt (a - 1) b - 1 else quotInt a b
modByNonPositive a b = let remainder = remInt a b in if remainder > 0 then remainder + b else remainder
{-# NOINLINE divByNonPositive #-}
{-# NOINLINE modByNonPositive #-}

#define POWER_OF_TWO(divisor, bits) \
  "div/power" forall x. divInt x (I# divisor) = x `shiftDown` bits; \
  "mod/power" forall x. modInt x (I# divisor) = x `bitAnd` (I# divisor - 1)

{-# RULES POWER_OF_TWO(2#, 1) #-}
{-# RULES POWER_OF_TWO(4#, 2) #-}
{-# RULES POWER_OF_TWO(8#, 3) #-}
{-# RULES POWER_OF_TWO(16#, 4) #-}
{-# RULES POWER_OF_TWO(32#, 5) #-}
{-# RULES POWER_OF_TWO(64#, 6) #-}
{-# RULES POWER_OF_TWO(128#, 7) #-}
{-# RULES POWER_OF_TWO(256#, 8) #-}
{-# RULES POWER_OF_TWO(1024#, 10) #-}
{-# RULES POWER_OF_TWO(65536#, 16) #-}
{-# RULES POWER_OF_TWO(2147483648#, 31) #-}
{-# RULES POWER_OF_TWO(4294967296#, 32) #-}

gcdInt :: Int -> Int -> Int
gcdInt x y = go (abs x) (abs y)
  where
    go :: Int -> Int -> Int
    go !a 0 = a
    go a b = go b (remUnsigned a b)
