{-# LANGUAGE NoImplicitPrelude, BangPatterns #-}

-- | The text of unsigned numbers, and their values.
module Whittle.Read.Numbers
  ( Number (..), lexNumber, spanStrictly, digitsToInteger, numberToDouble, numberToFloat, numberToRational
  ) where

import Whittle.Char
import Whittle.Float.Convert
import Whittle.Machine
import Whittle.Pure

-- | A `Decimal` is a mantissa times a power of ten.
data Number = Whole !Integer | Decimal !Integer !Integer
  deriving (Eq, Show)

-- | A `span` for tokens, which are finite and used whole.
spanStrictly :: (Char -> Bool) -> String -> (String, String)
spanStrictly keep = go
  where
    go (char : others) | keep char = case go others of (front, back) -> (char : front, back)
    go rest = ([], rest)
{-# INLINE spanStrictly #-}

-- | For a text that starts with a digit: the number, its spelling, and what follows.
lexNumber :: String -> (Number, String, String)
lexNumber ('0' : letter : text@(first : _))
  | Just base <- lookup (toLower letter) [('x', 16), ('o', 8)], isDigitIn base first =
      case spanStrictly (isDigitIn base) text of
        (digits, rest) -> (Whole (digitsToInteger base digits), '0' : letter : digits, rest)
  where
    isDigitIn base char = isHexDigit char && digitToInt char < base
lexNumber text = case decimalDigits text of
  (whole, '.' : more@(first : _)) | isDigit first -> case decimalDigits more of
    (fraction, rest) -> withExponent (whole ++ '.' : fraction) (whole ++ fraction) (length fraction) rest
  (whole, rest) -> withExponent whole whole 0 rest

decimalDigits :: String -> (String, String)
decimalDigits text = spanStrictly isDigit text

withExponent :: String -> String -> Int -> String -> (Number, String, String)
withExponent spelling digits places text = case text of
  letter : more | letter == 'e' || letter == 'E' -> case more of
    sign : power@(first : _) | (sign == '-' || sign == '+') && isDigit first -> scaled [letter, sign] (sign == '-') power
    first : _ | isDigit first -> scaled [letter] False more
    _ -> plain
  _ -> plain
  where
    !mantissa = digitsToInteger 10 digits
    plain = (if places == 0 then Whole mantissa else Decimal mantissa (toInteger (negate places)), spelling, text)
    scaled marker negative more = case decimalDigits more of
      (power, rest) ->
        let value = (if negative then negate else id) (digitsToInteger 10 power)
        in (Decimal mantissa (value - toInteger places), spelling ++ marker ++ power, rest)

-- | Splits a long run in halves, so that the work is in a few large multiplications and not quadratic.
digitsToInteger :: Int -> String -> Integer
digitsToInteger base digits
  | count <= digitsInWord = toInteger (accumulate 0 digits)
  | otherwise = merge (toInteger base ^ digitsInWord) (groups (count `rem` digitsInWord) digits [])
  where
    count = length digits
    digitsInWord = 15 :: Int

    accumulate :: Int -> String -> Int
    accumulate !total [] = total
    accumulate total (digit : others) = accumulate (total * base + digitToInt digit) others

    -- The least significant group comes first.
    groups :: Int -> String -> [Integer] -> [Integer]
    groups _ [] done = done
    groups size text done =
      let !value = toInteger (accumulate 0 (take size text)) in groups digitsInWord (drop size text) (value : done)

    merge :: Integer -> [Integer] -> Integer
    merge _ [value] = value
    merge weight values = merge (weight * weight) (pairs values)
      where
        pairs (low : high : others) = let !value = high * weight + low in value : pairs others
        pairs others = others

numberToRational :: Number -> Rational
numberToRational (Whole n) = fromInteger n
numberToRational (Decimal mantissa power) = fromInteger mantissa * 10 ^^ power

numberToDouble :: Number -> Double
numberToDouble (Decimal mantissa power)
  -- Both the mantissa and the power of ten are exact, so one operation rounds rightly.
  | mantissa < 0x20000000000000 && abs power <= 22 =
      let scale = 10 ^ (fromInteger (abs power) :: Int)
      in if power < 0 then fromInteger mantissa / scale else fromInteger mantissa * scale
numberToDouble number = nearest ratioToDouble number

numberToFloat :: Number -> Float
numberToFloat number = nearest ratioToFloat number

-- | An exponent far beyond every format is cut down first, so that @1e1000000000@ costs nothing.
nearest :: (Integer -> Integer -> a) -> Number -> a
nearest divide (Whole n) = divide n 1
nearest divide (Decimal mantissa power)
  | power >= 0 = divide (mantissa * 10 ^ min power 400) 1
  | otherwise = divide mantissa (10 ^ min (negate power) (toInteger (bitLength mantissa) + 400))
