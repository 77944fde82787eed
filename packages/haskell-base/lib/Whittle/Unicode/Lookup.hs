{-# LANGUAGE NoImplicitPrelude, MagicHash, BangPatterns #-}

-- | Searches the Unicode tables.
module Whittle.Unicode.Lookup (categoryOf, upperCaseOf, lowerCaseOf) where

import GHC.Prim
import Whittle.Kernel
import Whittle.Unicode.Tables

-- | The position of its general category in `Data.Char.GeneralCategory`.
categoryOf :: Char -> Int
categoryOf char = valueAt categories char
{-# NOINLINE categoryOf #-}

upperCaseOf, lowerCaseOf :: Char -> Char
upperCaseOf char = changeCase upperCases char
lowerCaseOf char = changeCase lowerCases char
{-# NOINLINE upperCaseOf #-}
{-# NOINLINE lowerCaseOf #-}

-- | A table of cases holds the bits to flip in a code point.
changeCase :: Table -> Char -> Char
changeCase table char = unsafeChr (ord char `bitXor` valueAt table char)

-- | The value of the last entry that starts at or before the character.
valueAt :: Table -> Char -> Int
valueAt (Table entries valueWidth bytes) char = search 0 entries
  where
    search :: Int -> Int -> Int
    search low high
      | high - low == 1 = number (start low + codeWidth) valueWidth 0
      | number (start middle) codeWidth 0 <= ord char = search middle high
      | otherwise = search low middle
      where
        middle = (low + high) `shiftDown` 1
    start entry = entry * (codeWidth + valueWidth)
    codeWidth = 4 :: Int

    number :: Int -> Int -> Int -> Int
    number !_ 0 !total = total
    number at@(I# offset) digits total =
      number (at + 1) (digits - 1) (total * 64 + I# (ord# (indexCharOffAddr# bytes offset)) - ord '0')
