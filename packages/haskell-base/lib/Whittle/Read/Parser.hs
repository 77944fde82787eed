{-# LANGUAGE NoImplicitPrelude #-}

-- | Parsers that know the precedence of their context. One is a `readsPrec` function, so converting is free.
module Whittle.Read.Parser
  ( ReadS, ReadPrec (..), Prec, minPrec, readPrec_to_S, readS_to_Prec, andThen
  , prec, step, reset, get, look, pfail, (+++), (<++), choice, lexP, expect, parens, listOf
  ) where

import Whittle.Monad
import Whittle.Pure
import Whittle.Read.Lexer

type ReadS a = String -> [(a, String)]

type Prec = Int

newtype ReadPrec a = ReadPrec (Int -> ReadS a)

minPrec :: Prec
minPrec = 0

readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S (ReadPrec parser) = parser

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec = ReadPrec

-- | Continues from each result. From the usual single one, that is a tail call.
andThen :: [(a, String)] -> (a -> ReadS b) -> [(b, String)]
andThen [] _ = []
andThen [(x, rest)] next = next x rest
andThen ((x, rest) : others) next = next x rest ++ andThen others next
{-# NOINLINE andThen #-}

instance Functor ReadPrec where
  fmap f parser = parser >>= \x -> pure (f x)

instance Applicative ReadPrec where
  pure x = ReadPrec (\_ text -> [(x, text)])
  first <*> second = first >>= \f -> fmap f second
  first *> second = first >> second

instance Monad ReadPrec where
  ReadPrec parser >>= next = ReadPrec (\context text -> parser context text `andThen` \x -> readPrec_to_S (next x) context)

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadPrec

-- | Parses at a precedence, if the context's is no higher.
prec :: Prec -> ReadPrec a -> ReadPrec a
prec level (ReadPrec parser) = ReadPrec (\context text -> if context <= level then parser level text else [])

step, reset :: ReadPrec a -> ReadPrec a
step (ReadPrec parser) = ReadPrec (\context text -> parser (context + 1) text)
reset (ReadPrec parser) = ReadPrec (\_ text -> parser minPrec text)

get :: ReadPrec Char
get = ReadPrec (\_ text -> [(char, rest) | char : rest <- [text]])

look :: ReadPrec String
look = ReadPrec (\_ text -> [(text, text)])

pfail :: ReadPrec a
pfail = ReadPrec (\_ _ -> [])

(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
ReadPrec first +++ second = ReadPrec (\context text -> first context text ++ readPrec_to_S second context text)
ReadPrec first <++ second = ReadPrec (\context text -> case first context text of
  [] -> readPrec_to_S second context text
  results -> results)

choice :: [ReadPrec a] -> ReadPrec a
choice parsers = foldr (+++) pfail parsers

lexP :: ReadPrec Lexeme
lexP = ReadPrec (\_ text -> maybe [] (: []) (lexToken text))

expect :: String -> ReadPrec ()
expect tokens = ReadPrec (\_ text -> [((), rest) | Just rest <- [skipTokens tokens text]])
{-# NOINLINE expect #-}

-- | Inside any number of parentheses.
parens :: ReadPrec a -> ReadPrec a
parens parser = ReadPrec go
  where
    go context input = case skipSpace input of
      text@('(' : inside) -> (go minPrec inside `andThen` close) ++ readPrec_to_S parser context text
      text -> readPrec_to_S parser context text
    close x text = [(x, rest) | ')' : rest <- [skipSpace text]]
{-# NOINLINE parens #-}

listOf :: ReadPrec a -> ReadPrec [a]
listOf item = parens (ReadPrec (\_ text -> open text))
  where
    open ('[' : inside) = case skipSpace inside of
      ']' : rest -> [([], rest)]
      text -> items [] text
    open _ = []
    items done text = readPrec_to_S item minPrec text `andThen` \x after -> case skipSpace after of
      ',' : rest -> items (x : done) rest
      ']' : rest -> [(reverse (x : done), rest)]
      _ -> []
{-# NOINLINE listOf #-}
