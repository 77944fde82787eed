{-# LANGUAGE NoImplicitPrelude, BangPatterns #-}

-- | Haskell's tokens, for `read`.
module Whittle.Read.Lexer (Lexeme (..), lexToken, lex, skipSpace, skipTokens, readLitChar, lexLitChar) where

import Whittle.Char
import Whittle.Machine
import Whittle.Pure
import Whittle.Read.Numbers
import Whittle.Show.Characters

data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String | Number Number | EOF
  deriving (Eq, Show)

skipSpace :: String -> String
skipSpace text = dropWhile isSpace text
{-# NOINLINE skipSpace #-}

isDelimiter, isOperatorPart, isNamePart :: Char -> Bool
isDelimiter char = char `elem` ",;()[]{}`"
isOperatorPart char
  | isAscii char = char `elem` "!#$%&*+./<=>?@\\^|-~:"
  | otherwise = isSymbol char || isPunctuation char
isNamePart char = isAlphaNum char || char == '_' || char == '\''

-- | The next token, and what follows it.
lexToken :: String -> Maybe (Lexeme, String)
lexToken input = case skipSpace input of
  [] -> Just (EOF, [])
  text@(first : others)
    | isDigit first -> case lexNumber text of (number, _, rest) -> Just (Number number, rest)
    | isAlpha first || first == '_' -> case spanStrictly isNamePart text of (name, rest) -> Just (Ident name, rest)
    | isDelimiter first -> Just (Punc [first], others)
    | first == '"' -> stringBody [] others
    | first == '\'' -> case readLitChar others of
        [(char, '\'' : rest)] | take 1 others /= "'" -> Just (Char char, rest)
        _ -> Nothing
    | isOperatorPart first -> case spanStrictly isOperatorPart text of
        (name, rest) -> Just (if name `elem` reservedOperators then Punc name else Symbol name, rest)
    | otherwise -> Nothing

reservedOperators :: [String]
reservedOperators = words ".. :: = \\ | <- -> @ ~ =>"

stringBody :: String -> String -> Maybe (Lexeme, String)
stringBody done text = case text of
  [] -> Nothing
  '"' : rest -> Just (String (reverse done), rest)
  '\\' : '&' : rest -> stringBody done rest
  '\\' : gap : more | isSpace gap -> case skipSpace more of
    '\\' : rest -> stringBody done rest
    _ -> Nothing
  '\\' : more -> escape more >>= \(char, _, rest) -> stringBody (char : done) rest
  char : rest -> stringBody (char : done) rest

-- | After a backslash: the character, the length of its spelling, and what follows.
escape :: String -> Maybe (Char, Int, String)
escape [] = Nothing
escape text@(first : others)
  | Just char <- lookup first (zip "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'") = Just (char, 1, others)
  | isDigit first = numeric 10 isDigit 0 text
  | toLower first == 'x' = numeric 16 isHexDigit 1 others
  | toLower first == 'o' = numeric 8 isOctDigit 1 others
  | first == '^', letter : rest <- others, letter >= '@' && letter <= '_' = Just (unsafeChr (ord letter - 64), 2, rest)
  -- SOH comes before SO, so the first match is the longest.
  | (char, name) : _ <- filter (starts . snd) (('\DEL', "DEL") : zip ['\0' ..] controlNames) =
      Just (char, length name, drop (length name) text)
  | otherwise = Nothing
  where
    starts name = take (length name) text == name
    numeric :: Int -> (Char -> Bool) -> Int -> String -> Maybe (Char, Int, String)
    numeric base isPart prefix more = case span isPart more of
      (digits@(_ : _), rest) | code <- digitsToInteger base digits, code <= 0x10FFFF ->
        Just (unsafeChr (fromInteger code), prefix + length digits, rest)
      _ -> Nothing

readLitChar :: String -> [(Char, String)]
readLitChar text = [(char, rest) | (char, _, rest) <- literalCharacter text]

lexLitChar :: String -> [(String, String)]
lexLitChar text = [(take size text, rest) | (_, size, rest) <- literalCharacter text]

literalCharacter :: String -> [(Char, Int, String)]
literalCharacter [] = []
literalCharacter ('\\' : more) = [(char, size + 1, skipEmpty rest) | Just (char, size, rest) <- [escape more]]
  where
    skipEmpty ('\\' : '&' : rest) = skipEmpty rest
    skipEmpty rest = rest
literalCharacter (char : rest) = [(char, 1, rest)]

-- | The next token as it is spelled.
lex :: String -> [(String, String)]
lex input = [(spelling token, rest) | Just (token, rest) <- [lexToken text]]
  where
    text = skipSpace input
    spelling token = case token of
      Char _ -> '\'' : quoted '\'' (drop 1 text)
      String _ -> '"' : quoted '"' (drop 1 text)
      Number _ -> case lexNumber text of (_, digits, _) -> digits
      Punc name -> name
      Ident name -> name
      Symbol name -> name
      EOF -> []

-- | The rest of a literal that is known to be well formed, with its closing quote.
quoted :: Char -> String -> String
quoted quote text = case text of
  '\\' : '^' : char : rest -> '\\' : '^' : char : quoted quote rest
  '\\' : char : more
    | isSpace char -> case span isSpace more of (gap, rest) -> '\\' : char : gap ++ '\\' : quoted quote (drop 1 rest)
    | otherwise -> '\\' : char : quoted quote more
  char : rest | char /= quote -> char : quoted quote rest
  _ -> [quote]

-- | Passes over the given tokens, such as @Leaf@ or @(:+:)@, if the text starts with them.
skipTokens :: String -> String -> Maybe String
skipTokens [] text = Just text
skipTokens tokens@(first : others) text
  | isDelimiter first = case skipSpace text of
      char : rest | char == first -> skipTokens others rest
      _ -> Nothing
  | otherwise = match tokens (skipSpace text)
  where
    continues = if isNamePart first then isNamePart else isOperatorPart
    match (wanted : later) input | not (isDelimiter wanted) = case input of
      char : rest | char == wanted -> match later rest
      _ -> Nothing
    match _ (char : _) | continues char = Nothing
    match later rest = skipTokens later rest
