-- | Showing and reading numbers.
module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct
  , showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt, showFloat, showHFloat, floatToDigits
  , readSigned, readInt, readDec, readOct, readHex, readFloat, lexDigits, fromRat, Floating (..)
  ) where

import Whittle.Char
import Whittle.Float
import Whittle.Float.Format
import Whittle.Read.Lexer
import Whittle.Read.Numbers

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showPositive context x
  | x < 0 = showParen (context > 6) (showChar '-' . showPositive (negate x))
  | otherwise = showPositive x

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base toDigit number
  | base <= 1 = error ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | number < 0 = error ("Numeric.showIntAtBase: applied to negative number " ++ show number)
  | otherwise = go number
  where
    go n rest = case quotRem n base of
      (higher, lowest) ->
        let digit = toDigit (fromIntegral lowest)
        in digit `seq` if higher == 0 then digit : rest else go higher (digit : rest)

showInt :: Integral a => a -> ShowS
showInt n = if n < 0 then error "Numeric.showInt: can't show negative numbers" else shows (toInteger n)

showHex, showOct :: (Integral a, Show a) => a -> ShowS
showHex n = showIntAtBase 16 intToDigit n
showOct n = showIntAtBase 8 intToDigit n

showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat places x = showString (formatFloat Scientific places False x)
showFFloat places x = showString (formatFloat Fixed places False x)
showGFloat places x = showString (formatFloat General places False x)
showFFloatAlt places x = showString (formatFloat Fixed places True x)
showGFloatAlt places x = showString (formatFloat General places True x)
{-# NOINLINE showEFloat #-}
{-# NOINLINE showFFloat #-}
{-# NOINLINE showGFloat #-}
{-# NOINLINE showFFloatAlt #-}
{-# NOINLINE showGFloatAlt #-}

showFloat, showHFloat :: RealFloat a => a -> ShowS
showFloat x = showGFloat Nothing x
showHFloat x
  | isNaN x || isInfinite x = showFloat x
  | x < 0 || isNegativeZero x = showChar '-' . showHFloat (negate x)
  | x == 0 = showString "0x0p+0"
  | otherwise = showString "0x1" . showString (if null digits then "" else '.' : digits) . showChar 'p' . shows (exponent x - 1)
  where
    digits = hexadecimal (2 * significand x - 1)
    hexadecimal fraction
      | fraction == 0 = []
      | otherwise = case properFraction (16 * fraction) of (digit, rest) -> intToDigit digit : hexadecimal rest
{-# NOINLINE showHFloat #-}

readSigned :: Real a => ReadS a -> ReadS a
readSigned readPositive = readParen False signed
  where
    signed text = unsigned text ++ [(negate x, rest) | ("-", after) <- lex text, (x, rest) <- unsigned after]
    unsigned text = [(x, rest) | (token, rest) <- lex text, (x, "") <- readPositive token]
{-# NOINLINE readSigned #-}

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isPart valueOf text =
  [(foldl (\total digit -> total * base + fromIntegral (valueOf digit)) 0 digits, rest) | (digits, rest) <- runOf isPart text]

runOf :: (Char -> Bool) -> ReadS String
runOf isPart text = [(digits, rest) | (digits@(_ : _), rest) <- [span isPart text]]

readInBase :: Num a => Int -> (Char -> Bool) -> ReadS a
readInBase base isPart text = [(fromInteger (digitsToInteger base digits), rest) | (digits, rest) <- runOf isPart text]
{-# NOINLINE readInBase #-}

readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readDec = readInBase 10 isDigit
readOct = readInBase 8 isOctDigit
readHex = readInBase 16 isHexDigit

readFloat :: RealFrac a => ReadS a
readFloat text = [(fromRational (numberToRational number), rest) | Just (Number number, rest) <- [lexToken text]]
{-# NOINLINE readFloat #-}

lexDigits :: ReadS String
lexDigits = runOf isDigit

fromRat :: RealFloat a => Rational -> a
fromRat = fromRational
