-- | One value, formatted as a field of `printf` says.
module Whittle.Printf.Fields where

import Numeric
import Whittle.Char
import Whittle.Float.Format

data FormatAdjustment = LeftAdjust | ZeroPad
data FormatSign = SignPlus | SignSpace

data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int
  , fmtPrecision :: Maybe Int
  , fmtAdjust :: Maybe FormatAdjustment
  , fmtSign :: Maybe FormatSign
  , fmtAlternate :: Bool
  , fmtModifiers :: String
  , fmtChar :: Char
  }

type FieldFormatter = FieldFormat -> ShowS

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar = id
  fromChar = id

perror :: String -> a
perror message = error ("printf: " ++ message)

errorBadFormat :: Char -> a
errorBadFormat letter = perror ("bad formatting char " ++ show letter)

errorShortFormat, errorMissingArgument, errorBadArgument :: a
errorShortFormat = perror "formatting string ended prematurely"
errorMissingArgument = perror "argument list ended prematurely"
errorBadArgument = perror "bad argument"

-- | Says what @%v@ stands for.
vFmt :: Char -> FieldFormat -> FieldFormat
vFmt letter format = if fmtChar format == 'v' then format {fmtChar = letter} else format

-- | Fills the width. Zeros go between the prefix and the body.
pad :: FieldFormat -> String -> String -> ShowS
pad format prefix body rest = case fmtAdjust format of
  Nothing -> filler ' ' ++ prefix ++ body ++ rest
  Just LeftAdjust -> prefix ++ body ++ filler ' ' ++ rest
  Just ZeroPad -> prefix ++ filler '0' ++ body ++ rest
  where
    filler = replicate (maybe 0 (subtract (length prefix + length body)) (fmtWidth format))
{-# NOINLINE pad #-}

positiveSign :: FieldFormat -> String
positiveSign format = case fmtSign format of
  Just SignPlus -> "+"
  Just SignSpace -> " "
  Nothing -> ""

formatChar :: Char -> FieldFormatter
formatChar char format = formatIntegral (Just 0) (toInteger (fromEnum char)) (vFmt 'c' format)

formatString :: IsChar a => [a] -> FieldFormatter
formatString text format
  | fmtChar format `elem` "sv" = pad format "" (maybe id take (fmtPrecision format) (map toChar text))
  | otherwise = errorBadFormat (fmtChar format)
{-# NOINLINE formatString #-}

formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt n format = formatIntegral (Just least) (toInteger n) (if least == 0 then vFmt 'u' format else format)
  where
    least = toInteger (minBound `asTypeOf` n)
{-# NOINLINE formatInt #-}

formatInteger :: Integer -> FieldFormatter
formatInteger n format = formatIntegral Nothing n format

-- | The least value of the type, if it has one, tells how a negative number looks as an unsigned one.
formatIntegral :: Maybe Integer -> Integer -> FieldFormatter
formatIntegral typeLeast n format = case fmtChar format of
  letter | letter `elem` "div" -> number (if n < 0 then "-" else positiveSign format) (show (abs n))
  'u' -> unsigned 10 "" id
  'x' -> unsigned 16 "0x" id
  'X' -> unsigned 16 "0X" toUpper
  'o' -> unsigned 8 "0" id
  'b' -> unsigned 2 "0b" id
  'c' | n >= 0 && n <= 0x10FFFF -> pad format "" [toEnum (fromInteger n)]
      | otherwise -> perror "illegal char conversion"
  letter -> errorBadFormat letter
  where
    number prefix digits = case fmtPrecision format of
      Nothing -> pad format prefix digits
      Just 0 | n == 0 -> pad withoutZeros prefix ""
      Just size -> pad withoutZeros prefix (replicate (size - length digits) '0' ++ digits)
    withoutZeros = case fmtAdjust format of
      Just ZeroPad -> format {fmtAdjust = Nothing}
      _ -> format
    unsigned base prefix changeCase =
      number (if fmtAlternate format && n /= 0 then prefix else "") (showIntAtBase base (changeCase . intToDigit) wrapped "")
    wrapped = if n >= 0 then n else maybe errorBadArgument (\lowest -> n - 2 * lowest) least
    least = case fmtModifiers format of
      "" -> typeLeast
      modifier -> fmap negate (lookup modifier [("hh", 0x80), ("h", 0x8000), ("l", 0x80000000), ("ll", half), ("L", half)])
    half = 0x8000000000000000
{-# NOINLINE formatIntegral #-}

formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat x format = case changeCase (formatFloat notation (fmtPrecision format) (fmtAlternate format) x) of
  '-' : body -> pad format "-" body
  body -> pad format (positiveSign format) body
  where
    letter = fmtChar format
    changeCase = if isUpper letter then map toUpper else id
    notation
      | letter `elem` "eE" = Scientific
      | letter `elem` "fF" = Fixed
      | letter `elem` "gGv" = General
      | otherwise = errorBadFormat letter
{-# NOINLINE formatRealFloat #-}
