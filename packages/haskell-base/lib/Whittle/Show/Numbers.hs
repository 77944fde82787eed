{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples, BangPatterns #-}

-- | Numbers as decimal text. Digits are made from the last to the first, with no thunk in between.
module Whittle.Show.Numbers (showInt, showUnsigned, showInteger, showDouble, showSingle, shortestDouble, shortestSingle) where

import GHC.Prim
import Whittle.Float
import Whittle.Kernel
import Whittle.List

showInt, showUnsigned :: Int -> String -> String
showInt n rest = if n < 0 then let !digits = showUnsigned (negate n) rest in '-' : digits else showUnsigned n rest
showUnsigned n rest = if quotient == 0 then digit : rest else showUnsigned quotient (digit : rest)
  where
    !quotient = quotUnsigned n 10
    !digit = unsafeChr (ord '0' + n - 10 * quotient)

showInteger :: Integer -> String -> String
showInteger n rest
  | intToInteger small == n = showInt small rest
  | n < 0 = '-' : showDigits (integerDigits# n) 0 rest
  | otherwise = showDigits (integerDigits# n) 0 rest
  where
    small = fromInteger n

-- | The bytes from an offset on, 128 at a time.
showDigits :: ByteArray# -> Int -> String -> String
showDigits bytes from rest
  | size - from <= 128 = prepend (size - 1) rest
  | otherwise = prepend (from + 127) (showDigits bytes (from + 128) rest)
  where
    size = I# (sizeofByteArray# bytes)
    prepend :: Int -> String -> String
    prepend at@(I# offset) later
      | at < from = later
      | otherwise = case indexCharArray# bytes offset of digit -> prepend (at - 1) (C# digit : later)

-- | For a positive finite number, the fewest digits that identify it, and the place of the point after the start of
-- those digits.
shortestDouble :: Double -> (String, Int)
shortestDouble (D# x) = case shortestDouble# x of (# digits, power #) -> placeDigits (wordToInt (W# digits)) (I# power)

shortestSingle :: Float -> (String, Int)
shortestSingle (F# x) = case shortestFloat# x of (# digits, power #) -> placeDigits (wordToInt (W# digits)) (I# power)

placeDigits :: Int -> Int -> (String, Int)
placeDigits digits !power
  | remUnsigned digits 10 == 0 = placeDigits (quotUnsigned digits 10) (power + 1)
  | otherwise = let { !text = showUnsigned digits []; !point = length text + power } in (text, point)

showDouble :: Double -> String -> String
showDouble x rest = showFloating shortestDouble x rest

showSingle :: Float -> String -> String
showSingle x rest = showFloating shortestSingle x rest

showFloating :: RealFloat a => (a -> (String, Int)) -> a -> String -> String
showFloating shortest x rest
  | isNaN x = "NaN" ++ rest
  | x < 0 || isNegativeZero x = '-' : unsigned
  | otherwise = unsigned
  where
    unsigned
      | isInfinite x = "Infinity" ++ rest
      | x == 0 = "0.0" ++ rest
      | otherwise = case shortest (abs x) of (digits, point) -> layOut digits point rest
{-# INLINE showFloating #-}

layOut :: String -> Int -> String -> String
layOut digits point rest
  | point == 0 = '0' : whole 0 digits rest
  | point `below` 8 = whole point digits rest
  | otherwise = whole 1 digits ('e' : showInt (point - 1) rest)
  where
    whole :: Int -> String -> String -> String
    whole 0 [] after = '.' : '0' : after
    whole 0 fraction after = '.' : fraction ++ after
    whole count [] after = let !later = whole (count - 1) [] after in '0' : later
    whole count (digit : others) after = let !later = whole (count - 1) others after in digit : later
