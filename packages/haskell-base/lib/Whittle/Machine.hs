{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | Unchecked operations on boxed numbers, for the library's own use below the classes that offer them safely.
module Whittle.Machine where

import GHC.Prim
import Whittle.Types

infixl 8 `shiftUp`, `shiftDown`, `shiftIntegerUp`, `shiftIntegerDown`
infixl 7 `bitAnd`
infixl 6 `bitXor`
infixl 5 `bitOr`

bitAnd, bitOr, bitXor, shiftUp, shiftDown :: Int -> Int -> Int
bitAnd (I# x) (I# y) = I# (andI# x y)
bitOr (I# x) (I# y) = I# (orI# x y)
bitXor (I# x) (I# y) = I# (xorI# x y)
shiftUp (I# x) (I# count) = I# (uncheckedIShiftL# x count)
shiftDown (I# x) (I# count) = I# (uncheckedIShiftRA# x count)

-- | Division of the same bits taken as words.
quotUnsigned, remUnsigned :: Int -> Int -> Int
quotUnsigned (I# x) (I# y) = I# (word2Int# (quotWord# (int2Word# x) (int2Word# y)))
remUnsigned (I# x) (I# y) = I# (word2Int# (remWord# (int2Word# x) (int2Word# y)))

shiftIntegerUp, shiftIntegerDown :: Integer -> Int -> Integer
shiftIntegerUp n (I# count) = shiftLeftInteger# n count
shiftIntegerDown n (I# count) = shiftRightInteger# n count

bitLength :: Integer -> Int
bitLength n = I# (bitLengthInteger# n)

intToInteger :: Int -> Integer
intToInteger (I# x) = intToInteger# x

intToWord :: Int -> Word
intToWord (I# x) = W# (int2Word# x)

wordToInt :: Word -> Int
wordToInt (W# x) = I# (word2Int# x)

ord :: Char -> Int
ord (C# char) = I# (ord# char)

unsafeChr :: Int -> Char
unsafeChr (I# code) = C# (chr# code)

int2Double :: Int -> Double
int2Double (I# x) = D# (int2Double# x)

double2Int :: Double -> Int
double2Int (D# x) = I# (double2Int# x)

float2Double :: Float -> Double
float2Double (F# x) = D# (float2Double# x)

double2Float :: Double -> Float
double2Float (D# x) = F# (double2Float# x)
