{-# LANGUAGE NoImplicitPrelude, BangPatterns, StandaloneDeriving #-}

-- | Values from Haskell text, and what derived instances call.
module Whittle.Read
  ( Read (..), reads, read, readMaybe, readEither, readParen, readListDefault, readListPrecDefault
  , readAlternatives, readNullary, readPrefix, readRecord, readInfix, readStart, readArgument, readField
  ) where

import Whittle.Char
import Whittle.Machine
import Whittle.Pure
import Whittle.Read.Lexer
import Whittle.Read.Numbers
import Whittle.Read.Parser
import Whittle.Real (Ratio, (%))
import Whittle.Types (NonEmpty (..))

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec context text = readPrec_to_S readPrec context text
  readList text = readPrec_to_S (listOf readPrec) 0 text
  readPrec = ReadPrec readsPrec
  readListPrec = ReadPrec (\_ -> readList)
  {-# MINIMAL readsPrec | readPrec #-}

readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec 0
{-# NOINLINE readListDefault #-}

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = listOf readPrec
{-# NOINLINE readListPrecDefault #-}

reads :: Read a => ReadS a
reads text = readsPrec 0 text

read :: Read a => String -> a
read text = either error id (readEither text)

readMaybe :: Read a => String -> Maybe a
readMaybe text = either (const Nothing) Just (readEither text)

readEither :: Read a => String -> Either String a
readEither text = onlyParse (reads text)

onlyParse :: [(a, String)] -> Either String a
onlyParse [] = Left "Prelude.read: no parse"
onlyParse ((x, rest) : others)
  | not (isComplete rest) = onlyParse others
  | any (isComplete . snd) others = Left "Prelude.read: ambiguous parse"
  | otherwise = Right x
  where
    isComplete text = null (skipSpace text)
{-# NOINLINE onlyParse #-}

-- | The flag says that at least one pair of parentheses is needed.
readParen :: Bool -> ReadS a -> ReadS a
readParen needed parser = readPrec_to_S (if needed then expect "(" *> inner <* expect ")" else inner) 0
  where
    inner = ReadPrec (\_ text -> parser text) +++ (expect "(" >>= \_ -> inner <* expect ")")
{-# NOINLINE readParen #-}

readAlternatives :: [ReadPrec a] -> ReadPrec a
readAlternatives constructors = parens (choice constructors)
{-# NOINLINE readAlternatives #-}

readNullary :: String -> a -> ReadPrec a
readNullary name value = value <$ expect name
{-# NOINLINE readNullary #-}

readPrefix, readRecord :: String -> ReadPrec a -> ReadPrec a
readPrefix name fields = prec 10 (expect name >> fields)
readRecord name fields = prec 11 (expect name >> expect "{" >> (fields <* expect "}"))
{-# NOINLINE readPrefix #-}
{-# NOINLINE readRecord #-}

readInfix :: (Read a, Read b) => Int -> String -> (a -> b -> c) -> ReadPrec c
readInfix level name constructor = prec level (step readPrec >>= \left -> expect name >> fmap (constructor left) (step readPrec))
{-# NOINLINE readInfix #-}

readStart :: a -> ReadPrec a
readStart constructor = pure constructor
{-# NOINLINE readStart #-}

readArgument :: Read a => ReadPrec (a -> b) -> ReadPrec b
readArgument earlier = earlier <*> step readPrec
{-# NOINLINE readArgument #-}

-- | The earlier fields are parsed at precedence 0, and the whole at 11. So the last field knows itself, and each of
-- the others takes the comma after it.
readField :: Read a => String -> ReadPrec (a -> b) -> ReadPrec b
readField label earlier = reset earlier <*> (expect label >> expect "=" >> reset readPrec) <* separator
  where
    separator = ReadPrec (\context text -> readPrec_to_S (if context == 0 then expect "," else pure ()) context text)
{-# NOINLINE readField #-}

-- | A number that may have a sign, from a conversion of its token.
readSigned :: Num a => (Lexeme -> Maybe a) -> ReadPrec a
readSigned convert = parens (lexP >>= signed)
  where
    signed (Symbol "-") = lexP >>= fmap negate . unsigned
    signed token = unsigned token
    unsigned token = maybe pfail (pure $!) (convert token)
{-# NOINLINE readSigned #-}

-- | A short run of digits, the usual case, is read without the lexer.
readsInteger :: Int -> ReadS Integer
readsInteger context text = case skipSpace text of
  '-' : digits@(first : _) | isDigit first -> go (-1) 0 digits
  digits@(first : _) | isDigit first -> go 1 0 digits
  _ -> generally context text
  where
    go :: Int -> Int -> ReadS Integer
    go !sign !total (char : rest)
      | isDigit char && total < 100000000000000000 = go sign (total * 10 + ord char - ord '0') rest
      | isAlphaNum char || char == '.' = generally context text
    go sign total rest = let !value = toInteger (sign * total) in [(value, rest)]

    generally :: Int -> ReadS Integer
    generally = readPrec_to_S (readSigned (\token -> case token of { Number (Whole n) -> Just n; _ -> Nothing }))
{-# NOINLINE readsInteger #-}

readsIntegral :: Num a => Int -> ReadS a
readsIntegral context text = case readsInteger context text of
  (n, rest) : _ -> let !value = fromInteger n in [(value, rest)]
  [] -> []
{-# INLINE readsIntegral #-}

readFloating :: Fractional a => (Number -> a) -> ReadPrec a
readFloating fromNumber = readSigned convert
  where
    convert (Number number) = Just (fromNumber number)
    convert (Ident "NaN") = Just (0 / 0)
    convert (Ident "Infinity") = Just (1 / 0)
    convert _ = Nothing
{-# NOINLINE readFloating #-}

instance Read Integer where
  readsPrec = readsInteger

instance Read Int where
  readsPrec context text = readsIntegral context text

instance Read Word where
  readsPrec context text = readsIntegral context text

instance Read Double where
  readPrec = readFloating numberToDouble

instance Read Float where
  readPrec = readFloating numberToFloat

instance (Integral a, Read a) => Read (Ratio a) where
  readPrec = parens (readInfix 7 "%" (%))

instance Read Char where
  readPrec = parens (lexP >>= \token -> case token of { Char char -> pure char; _ -> pfail })
  readListPrec = parens (lexP >>= \token -> case token of { String text -> pure text; _ -> pfail }) +++ listOf readPrec
  readList = readListDefault

instance Read a => Read [a] where
  readPrec = readListPrec

instance Read Lexeme where
  readPrec = lexP

instance Read a => Read (NonEmpty a) where
  readPrec = parens (readInfix 5 ":|" (:|))

deriving instance Read Bool
deriving instance Read Ordering
deriving instance Read a => Read (Maybe a)
deriving instance (Read a, Read b) => Read (Either a b)

readTuple :: ReadPrec a -> ReadPrec a
readTuple components = parens (expect "(" >> (reset components <* expect ")"))
{-# NOINLINE readTuple #-}

-- | Adds a comma and a component.
more :: Read a => ReadPrec (a -> b) -> ReadPrec b
more earlier = earlier <*> (expect "," >> readPrec)
{-# NOINLINE more #-}

instance Read () where
  readPrec = readTuple (pure ())

instance (Read a, Read b) => Read (a, b) where
  readPrec = readTuple (more (fmap (,) readPrec))

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readPrec = readTuple (more (more (fmap (,,) readPrec)))

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readPrec = readTuple (more (more (more (fmap (,,,) readPrec))))

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readPrec = readTuple (more (more (more (more (fmap (,,,,) readPrec)))))

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readPrec = readTuple (more (more (more (more (more (fmap (,,,,,) readPrec))))))

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g) => Read (a, b, c, d, e, f, g) where
  readPrec = readTuple (more (more (more (more (more (more (fmap (,,,,,,) readPrec)))))))

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h) => Read (a, b, c, d, e, f, g, h) where
  readPrec = readTuple (more . more . more . more . more . more . more $ fmap (,,,,,,,) readPrec)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i)
    => Read (a, b, c, d, e, f, g, h, i) where
  readPrec = readTuple (more . more . more . more . more . more . more . more $ fmap (,,,,,,,,) readPrec)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j)
    => Read (a, b, c, d, e, f, g, h, i, j) where
  readPrec = readTuple (more . more . more . more . more . more . more . more . more $ fmap (,,,,,,,,,) readPrec)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k)
    => Read (a, b, c, d, e, f, g, h, i, j, k) where
  readPrec = readTuple (more . more . more . more . more . more . more . more . more . more
    $ fmap (,,,,,,,,,,) readPrec)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l) where
  readPrec = readTuple (more . more . more . more . more . more . more . more . more . more . more
    $ fmap (,,,,,,,,,,,) readPrec)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  readPrec = readTuple (more . more . more . more . more . more . more . more . more . more . more . more
    $ fmap (,,,,,,,,,,,,) readPrec)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m,
    Read n)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  readPrec = readTuple (more . more . more . more . more . more . more . more . more . more . more . more . more
    $ fmap (,,,,,,,,,,,,,) readPrec)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m,
    Read n, Read o)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  readPrec = readTuple (more . more . more . more . more . more . more . more . more . more . more . more . more . more
    $ fmap (,,,,,,,,,,,,,,) readPrec)
