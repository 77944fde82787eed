{-# LANGUAGE NoImplicitPrelude #-}

-- | Classes of characters, and their cases. ASCII is decided inline, and the rest by the Unicode tables.
module Whittle.Char
  ( isAscii, isLatin1, isAsciiLower, isAsciiUpper, isDigit, isOctDigit, isHexDigit, isSpace, isControl, isPrint
  , isUpper, isLower, isAlpha, isAlphaNum, isMark, isNumber, isPunctuation, isSymbol, isSeparator
  , toUpper, toLower, toTitle, digitToInt, intToDigit
  ) where

import Whittle.Kernel
import Whittle.Unicode.Lookup

between :: Char -> Char -> Char -> Bool
between first final char = ord char - ord first `below` ord final - ord first + 1
{-# INLINE between #-}

-- | Whether its general category lies in this range of positions in `Data.Char.GeneralCategory`.
inCategories :: Int -> Int -> Char -> Bool
inCategories first final char = categoryOf char - first `below` final - first + 1

isAscii, isLatin1, isAsciiLower, isAsciiUpper, isAsciiLetter, isDigit, isOctDigit, isHexDigit :: Char -> Bool
isAscii char = char < '\x80'
isLatin1 char = char <= '\xFF'
isAsciiLower char = between 'a' 'z' char
isAsciiUpper char = between 'A' 'Z' char
isAsciiLetter char = isAsciiLower (unsafeChr (ord char `bitOr` 0x20))
isDigit char = between '0' '9' char
isOctDigit char = between '0' '7' char
isHexDigit char = isDigit char || between 'a' 'f' (unsafeChr (ord char `bitOr` 0x20))

isSpace, isControl, isPrint, isUpper, isLower, isAlpha, isAlphaNum :: Char -> Bool
isSpace char = if char <= ' ' then char == ' ' || between '\t' '\r' char else not (isAscii char) && categoryOf char == 22
isControl char = char < ' ' || between '\DEL' '\x9F' char
isPrint char = if isAscii char then between ' ' '~' char else inCategories 0 22 char
isUpper char = if isAscii char then isAsciiUpper char else categoryOf char `bitAnd` (-3) == 0
isLower char = if isAscii char then isAsciiLower char else categoryOf char == 1
isAlpha char = if isAscii char then isAsciiLetter char else inCategories 0 4 char
isAlphaNum char = if isAscii char then isAsciiLetter char || isDigit char else inCategories 0 4 char || isNumber char

isMark, isNumber, isPunctuation, isSymbol, isSeparator :: Char -> Bool
isMark char = inCategories 5 7 char
isNumber char = inCategories 8 10 char
isPunctuation char = inCategories 11 17 char
isSymbol char = inCategories 18 21 char
isSeparator char = inCategories 22 24 char

toUpper, toLower, toTitle :: Char -> Char
toUpper char
  | isAsciiLower char = unsafeChr (ord char - 32)
  | otherwise = if isAscii char then char else upperCaseOf char
toLower char
  | isAsciiUpper char = unsafeChr (ord char + 32)
  | otherwise = if isAscii char then char else lowerCaseOf char
-- The Latin digraphs have a title case of their own, and Georgian letters are their own title case.
toTitle char
  | between '\x1C4' '\x1CC' char = unsafeChr (0x1C5 + 3 * quotUnsigned (ord char - 0x1C4) 3)
  | between '\x1F1' '\x1F3' char = '\x1F2'
  | between '\x10D0' '\x10FF' char = char
  | otherwise = toUpper char

digitToInt :: Char -> Int
digitToInt char
  | isDigit char = ord char - ord '0'
  | isHexDigit char = (ord char `bitOr` 0x20) - ord 'a' + 10
  | otherwise = error ("Char.digitToInt: not a digit '" ++ [char, '\''])

intToDigit :: Int -> Char
intToDigit digit
  | digit `below` 10 = unsafeChr (ord '0' + digit)
  | digit `below` 16 = unsafeChr (ord 'a' + digit - 10)
  | otherwise = error "Char.intToDigit: not a digit"
