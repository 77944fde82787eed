-- | Values from Haskell text.
module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, readMaybe, readEither, readListDefault, readListPrecDefault
  , Lexeme (..), lexP, parens, module Text.ParserCombinators.ReadPrec
  ) where

import Text.ParserCombinators.ReadPrec
import Whittle.Read
import Whittle.Read.Lexer
import Whittle.Read.Parser
