{-# LANGUAGE CPP, TypeFamilies, TypeOperators #-}

-- | Formatting in the manner of C.
module Text.Printf
  ( printf, hPrintf, PrintfType, HPrintfType, PrintfArg (..), IsChar (..)
  , FieldFormatter, FieldFormat (..), FormatAdjustment (..), FormatSign (..), ModifierParser, FormatParse (..), vFmt
  , formatString, formatChar, formatInt, formatInteger, formatRealFloat
  , errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror
  ) where

import Whittle.Char
import Whittle.IO.Handle
import Whittle.IO.Output
import Whittle.Printf.Fields
import Whittle.Sized

data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}

type ModifierParser = String -> FormatParse

class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser
  parseFormat _ text = withoutModifiers text
  {-# MINIMAL formatArg #-}

withoutModifiers, withSizeModifiers :: ModifierParser
withoutModifiers (letter : rest) = FormatParse "" letter rest
withoutModifiers [] = errorShortFormat
withSizeModifiers text = case span (`elem` "hlL") text of (size, rest) -> (withoutModifiers rest) {fpModifiers = size}

instance PrintfArg Char where formatArg = formatChar
instance IsChar a => PrintfArg [a] where formatArg = formatString
instance PrintfArg Float where formatArg = formatRealFloat
instance PrintfArg Double where formatArg = formatRealFloat

#define INTEGRAL(Type, format) instance PrintfArg Type where { formatArg = format; parseFormat _ = withSizeModifiers }

INTEGRAL(Integer, formatInteger)
INTEGRAL(Int, formatInt)
INTEGRAL(Int8, formatInt)
INTEGRAL(Int16, formatInt)
INTEGRAL(Int32, formatInt)
INTEGRAL(Int64, formatInt)
INTEGRAL(Word, formatInt)
INTEGRAL(Word8, formatInt)
INTEGRAL(Word16, formatInt)
INTEGRAL(Word32, formatInt)
INTEGRAL(Word64, formatInt)

data Argument = Argument ModifierParser FieldFormatter

argument :: PrintfArg a => a -> Argument
argument x = Argument (parseFormat x) (formatArg x)

-- | Each takes the format, and the arguments so far with the latest first.
class PrintfType result where
  collect :: String -> [Argument] -> result

class HPrintfType result where
  collectFor :: Handle -> String -> [Argument] -> result

instance IsChar c => PrintfType [c] where
  collect format arguments = map fromChar (render format (reverse arguments))

instance a ~ () => PrintfType (IO a) where
  collect format arguments = collectFor stdout format arguments

instance (PrintfArg a, PrintfType result) => PrintfType (a -> result) where
  collect format arguments x = collect format (argument x : arguments)

instance a ~ () => HPrintfType (IO a) where
  collectFor handle format arguments = hPutStr handle (render format (reverse arguments))

instance (PrintfArg a, HPrintfType result) => HPrintfType (a -> result) where
  collectFor handle format arguments x = collectFor handle format (argument x : arguments)

printf :: PrintfType result => String -> result
printf format = collect format []

hPrintf :: HPrintfType result => Handle -> String -> result
hPrintf handle format = collectFor handle format []

render :: String -> [Argument] -> String
render [] arguments = if null arguments then [] else errorShortFormat
render ('%' : '%' : rest) arguments = '%' : render rest arguments
render ('%' : field) arguments = renderField field arguments
render (char : rest) arguments = char : render rest arguments
{-# NOINLINE render #-}

-- | A field is flags, a width, a precision, modifiers and a letter.
renderField :: String -> [Argument] -> String
renderField field arguments = case remaining of
  [] -> errorMissingArgument
  Argument parse write : others -> case parse afterPrecision of
    FormatParse modifiers letter rest ->
      write (FieldFormat (fmap abs width) precision adjustment sign (has '#') modifiers letter) (render rest others)
  where
    (flags, afterFlags) = span (`elem` "-+ 0#") field
    has flag = flag `elem` flags
    (width, afterWidth, beyondWidth) = quantity afterFlags arguments
    (precision, afterPrecision, remaining) = case afterWidth of
      '.' : text -> case quantity text beyondWidth of
        (Just size, rest, others) -> (if size < 0 then Nothing else Just size, rest, others)
        (Nothing, rest, others) -> (Just 0, rest, others)
      _ -> (Nothing, afterWidth, beyondWidth)
    adjustment
      | has '-' || maybe False (< 0) width = Just LeftAdjust
      | otherwise = if has '0' then Just ZeroPad else Nothing
    sign = if has '+' then Just SignPlus else if has ' ' then Just SignSpace else Nothing

-- | A number that is written out, or for a star is taken from the arguments.
quantity :: String -> [Argument] -> (Maybe Int, String, [Argument])
quantity ('*' : _) [] = errorMissingArgument
quantity ('*' : rest) (Argument _ write : others) =
  (Just (read (write (FieldFormat Nothing Nothing Nothing Nothing False "" 'd') "")), rest, others)
quantity text arguments = case span isDigit text of
  (digits, rest) -> (if null digits then Nothing else Just (read digits), rest, arguments)
