{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | Rings.
module Whittle.Num (Num (..), subtract) where

import GHC.Prim
import Whittle.Ord
import Whittle.Types

infixl 7 *
infixl 6 +, -

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = 0 - x
  {-# MINIMAL (+), (*), abs, signum, fromInteger, (negate | (-)) #-}

subtract :: Num a => a -> a -> a
subtract x y = y - x
{-# INLINE subtract #-}

instance Num Int where
  I# x + I# y = I# (x +# y)
  I# x - I# y = I# (x -# y)
  I# x * I# y = I# (x *# y)
  negate (I# x) = I# (negateInt# x)
  abs (I# x) = case uncheckedIShiftRA# x 63# of sign -> I# (xorI# x sign -# sign)
  signum (I# x) = I# ((x ># 0#) -# (x <# 0#))
  fromInteger n = I# (integerToInt# n)

instance Num Word where
  W# x + W# y = W# (plusWord# x y)
  W# x - W# y = W# (minusWord# x y)
  W# x * W# y = W# (timesWord# x y)
  negate (W# x) = W# (minusWord# 0## x)
  abs x = x
  signum (W# x) = W# (int2Word# (neWord# x 0##))
  fromInteger n = W# (integerToWord# n)

instance Num Integer where
  x + y = addInteger# x y
  x - y = subtractInteger# x y
  x * y = multiplyInteger# x y
  negate x = negateInteger# x
  abs x = if x < 0 then negateInteger# x else x
  signum x = if x < 0 then negateInteger# 1 else if x > 0 then 1 else 0
  fromInteger n = n
  {-# INLINE (*) #-}

instance Num Double where
  D# x + D# y = D# (x +## y)
  D# x - D# y = D# (x -## y)
  D# x * D# y = D# (x *## y)
  negate (D# x) = D# (negateDouble# x)
  abs (D# x) = D# (fabsDouble# x)
  signum x = if x > 0 then 1 else if x < 0 then negate 1 else x
  fromInteger n = D# (encodeDouble# n 0#)
  {-# INLINE fromInteger #-}

instance Num Float where
  F# x + F# y = F# (plusFloat# x y)
  F# x - F# y = F# (minusFloat# x y)
  F# x * F# y = F# (timesFloat# x y)
  negate (F# x) = F# (negateFloat# x)
  abs (F# x) = F# (fabsFloat# x)
  signum x = if x > 0 then 1 else if x < 0 then negate 1 else x
  fromInteger n = F# (encodeFloat# n 0#)
  {-# INLINE fromInteger #-}
