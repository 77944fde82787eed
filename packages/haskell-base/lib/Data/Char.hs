-- | Characters.
module Data.Char
  ( Char, module Whittle.Char, isLetter, GeneralCategory (..), generalCategory, ord, chr
  , showLitChar, lexLitChar, readLitChar
  ) where

import Whittle.Char
import Whittle.Enum (chr)
import Whittle.Ix
import Whittle.Machine (ord)
import Whittle.Read.Lexer (lexLitChar, readLitChar)
import Whittle.Show.Characters
import Whittle.Unicode.Lookup

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote | FinalQuote
  | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

generalCategory :: Char -> GeneralCategory
generalCategory char = toEnum (categoryOf char)

isLetter :: Char -> Bool
isLetter = isAlpha
