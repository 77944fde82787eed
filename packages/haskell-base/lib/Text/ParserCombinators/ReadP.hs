{-# LANGUAGE BangPatterns, RankNTypes #-}

-- | Parsers that follow all alternatives in step, after Claessen's parallel parsing processes. Choice is symmetric,
-- input that has been passed is not kept, and results come shortest first.
module Text.ParserCombinators.ReadP
  ( ReadP, ReadS, readP_to_S, readS_to_P, get, look, (+++), (<++), gather, pfail, eof, satisfy, char, string
  , munch, munch1, skipSpaces, choice, count, between, option, optional, many, many1, skipMany, skipMany1
  , sepBy, sepBy1, endBy, endBy1, chainr, chainl, chainl1, chainr1, manyTill
  ) where

import Control.Monad
import Whittle.Char (isSpace)
import Whittle.Monad (Alternative (empty, (<|>)), liftA2)

infixr 5 +++, <++

data Process a
  = Consume (Char -> Process a)
  | Peek (String -> Process a)
  | Yield a (Process a)
  | Stop

-- | Runs two processes side by side.
both :: Process a -> Process a -> Process a
both (Consume f) (Consume g) = Consume (\next -> both (f next) (g next))
both (Yield x later) other = Yield x (both later other)
both other (Yield x later) = Yield x (both other later)
both Stop other = other
both other Stop = other
both (Peek f) (Peek g) = Peek (\text -> both (f text) (g text))
both (Peek f) other = Peek (\text -> both (f text) other)
both other (Peek g) = Peek (\text -> both other (g text))

-- | Is given what to do with its result.
newtype ReadP a = ReadP (forall r. (a -> Process r) -> Process r)

start :: ReadP a -> (a -> Process r) -> Process r
start (ReadP parser) = parser

instance Functor ReadP where
  fmap f parser = ReadP (\continue -> start parser (continue . f))

instance Applicative ReadP where
  pure x = ReadP (\continue -> continue x)
  (<*>) = ap
  liftA2 = liftM2
  first *> second = first >>= \_ -> second

instance Monad ReadP where
  parser >>= next = ReadP (\continue -> start parser (\x -> start (next x) continue))

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative ReadP where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadP

readP_to_S :: ReadP a -> ReadS a
readP_to_S parser = run (start parser (`Yield` Stop))
  where
    run (Consume f) (next : rest) = run (f next) rest
    run (Peek f) text = run (f text) text
    run (Yield x later) text = (x, text) : run later text
    run _ _ = []

-- | The function's results must leave suffixes of its input.
readS_to_P :: ReadS a -> ReadP a
readS_to_P parser = look >>= \text -> choice [x <$ skip (distance text rest) | (x, rest) <- parser text]
  where
    distance text rest = length text - length rest

skip :: Int -> ReadP ()
skip size = ReadP (\continue -> let go n = if n == 0 then continue () else Consume (\_ -> go (n - 1)) in go size)

get :: ReadP Char
get = ReadP Consume

look :: ReadP String
look = ReadP Peek

pfail :: ReadP a
pfail = ReadP (\_ -> Stop)

(+++), (<++) :: ReadP a -> ReadP a -> ReadP a
first +++ second = ReadP (\continue -> both (start first continue) (start second continue))

-- Runs the first parser ahead, until it has a result or stops.
first <++ second = look >>= trial (start first (`Yield` Stop)) 0
  where
    trial (Consume f) !taken (next : rest) = trial (f next) (taken + 1) rest
    trial (Peek f) taken text = trial (f text) taken text
    trial process@(Yield _ _) taken _ = skip taken >> ReadP (resume process)
    trial _ _ _ = second

resume :: Process a -> (a -> Process r) -> Process r
resume process continue = case process of
  Consume f -> Consume (\next -> resume (f next) continue)
  Peek f -> Peek (\text -> resume (f text) continue)
  Yield x later -> both (continue x) (resume later continue)
  Stop -> Stop

-- | Also gives the text that was consumed.
gather :: ReadP a -> ReadP (String, a)
gather parser = ReadP (resume (record [] (start parser (`Yield` Stop))))
  where
    record seen process = case process of
      Consume f -> Consume (\next -> record (next : seen) (f next))
      Peek f -> Peek (record seen . f)
      Yield x later -> Yield (reverse seen, x) (record seen later)
      Stop -> Stop

eof, skipSpaces :: ReadP ()
eof = look >>= guard . null
skipSpaces = void (munch isSpace)

satisfy :: (Char -> Bool) -> ReadP Char
satisfy wanted = ReadP (\continue -> Consume (\next -> if wanted next then continue next else Stop))

char :: Char -> ReadP Char
char wanted = satisfy (== wanted)

string :: String -> ReadP String
string wanted = wanted <$ mapM_ char wanted

-- | The longest run, and no shorter one.
munch, munch1 :: (Char -> Bool) -> ReadP String
munch wanted = look >>= \text -> let run = takeWhile wanted text in run <$ skip (length run)
munch1 wanted = liftA2 (:) (satisfy wanted) (munch wanted)

choice :: [ReadP a] -> ReadP a
choice [] = pfail
choice parsers = foldr1 (+++) parsers

count :: Int -> ReadP a -> ReadP [a]
count times parser = replicateM times parser

between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close parser = open *> parser <* close

option :: a -> ReadP a -> ReadP a
option fallback parser = parser +++ pure fallback

optional, skipMany, skipMany1 :: ReadP a -> ReadP ()
optional parser = option () (void parser)
skipMany parser = pure () +++ skipMany1 parser
skipMany1 parser = parser >> skipMany parser

-- | The items are gathered in reverse, so that offering each prefix as a result takes constant time.
many, many1 :: ReadP a -> ReadP [a]
many parser = go []
  where
    go done = pure (reverse done) +++ (parser >>= \x -> go (x : done))
many1 parser = liftA2 (:) parser (many parser)

sepBy, sepBy1, endBy, endBy1 :: ReadP a -> ReadP separator -> ReadP [a]
sepBy parser separator = option [] (sepBy1 parser separator)
sepBy1 parser separator = liftA2 (:) parser (many (separator *> parser))
endBy parser separator = many (parser <* separator)
endBy1 parser separator = many1 (parser <* separator)

chainl, chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl operand operator fallback = option fallback (chainl1 operand operator)
chainr operand operator fallback = option fallback (chainr1 operand operator)

chainl1, chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 operand operator = operand >>= extend
  where
    extend left = option left (operator >>= \combine -> operand >>= extend . combine left)
chainr1 operand operator =
  operand >>= \left -> option left (operator >>= \combine -> combine left <$> chainr1 operand operator)

manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill parser end = go []
  where
    go done = (reverse done <$ end) <++ (parser >>= \x -> go (x : done))
