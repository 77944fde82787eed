{-# LANGUAGE NoImplicitPrelude, StandaloneDeriving #-}

-- | Values as Haskell text, and what derived instances call.
module Whittle.Show
  ( Show (..), ShowS, shows, showChar, showString, showParen, showListWith, showPrefix, showInfix, showRecord
  ) where

import Whittle.Float
import Whittle.Kernel
import Whittle.Real
import Whittle.Show.Characters
import Whittle.Show.Numbers

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x []
  showList list rest = showListWith shows list rest
  {-# MINIMAL showsPrec | show #-}

shows :: Show a => a -> ShowS
shows x = showsPrec 0 x
{-# INLINE shows #-}

showChar :: Char -> ShowS
showChar char rest = char : rest

showString :: String -> ShowS
showString text rest = text ++ rest
{-# INLINE showString #-}

showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith _ [] rest = '[' : ']' : rest
showListWith showItem (first : others) rest = '[' : showItem first (go others)
  where
    go [] = ']' : rest
    go (x : xs) = ',' : showItem x (go xs)
{-# NOINLINE showListWith #-}

showPrefix :: Int -> String -> [ShowS] -> ShowS
showPrefix context name fields rest = showParen (context > 10) (\end -> name ++ eachAfter ' ' fields end) rest
{-# NOINLINE showPrefix #-}

showInfix :: Int -> Int -> String -> ShowS -> ShowS -> ShowS
showInfix context precedence name left right rest =
  showParen (context > precedence) (\end -> left (' ' : name ++ ' ' : right end)) rest
{-# NOINLINE showInfix #-}

showRecord :: Int -> String -> [String] -> [ShowS] -> ShowS
showRecord context name labels fields rest = showParen (context > 10) (\end -> name ++ " {" ++ go labels fields end) rest
  where
    go [label] (field : _) end = label ++ " = " ++ field ('}' : end)
    go (label : others) (field : later) end = label ++ " = " ++ field (", " ++ go others later end)
    go _ _ end = '}' : end
{-# NOINLINE showRecord #-}

showTuple :: ShowS -> [ShowS] -> ShowS
showTuple first others rest = '(' : first (eachAfter ',' others (')' : rest))
{-# NOINLINE showTuple #-}

eachAfter :: Char -> [ShowS] -> ShowS
eachAfter _ [] rest = rest
eachAfter separator [part] rest = separator : part rest
eachAfter separator (part : others) rest = separator : part (eachAfter separator others rest)

instance Show Int where
  showsPrec context n rest = showParen (n < 0 && context > 6) (showInt n) rest
  show n = showInt n []

instance Show Word where
  showsPrec _ n rest = showUnsigned (wordToInt n) rest

instance Show Integer where
  showsPrec context n rest = showParen (n < 0 && context > 6) (showInteger n) rest
  show n = showInteger n []

instance Show Double where
  showsPrec context x rest = showParen ((x < 0 || isNegativeZero x) && context > 6) (showDouble x) rest

instance Show Float where
  showsPrec context x rest = showParen ((x < 0 || isNegativeZero x) && context > 6) (showSingle x) rest

instance Show a => Show (Ratio a) where
  showsPrec context (n :% d) = showInfix context 7 "%" (showsPrec 8 n) (showsPrec 8 d)

instance Show Char where
  showsPrec _ '\'' rest = "'\\''" ++ rest
  showsPrec _ char rest = '\'' : showLitChar char ('\'' : rest)
  showList text rest = '"' : showLitString text ('"' : rest)

instance Show a => Show [a] where
  showsPrec _ list = showList list

instance Show () where
  showsPrec _ () rest = '(' : ')' : rest

instance Show a => Show (NonEmpty a) where
  showsPrec context (x :| xs) = showInfix context 5 ":|" (showsPrec 6 x) (showsPrec 6 xs)

deriving instance Show Bool
deriving instance Show Ordering
deriving instance Show a => Show (Maybe a)
deriving instance (Show a, Show b) => Show (Either a b)

instance (Show a, Show b) => Show (a, b) where
  showsPrec _ (a, b) rest = '(' : shows a (',' : shows b (')' : rest))

instance (Show a, Show b, Show c) => Show (a, b, c) where
  showsPrec _ (a, b, c) = showTuple (shows a) [shows b, shows c]

instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d) where
  showsPrec _ (a, b, c, d) = showTuple (shows a) [shows b, shows c, shows d]

instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e) where
  showsPrec _ (a, b, c, d, e) = showTuple (shows a) [shows b, shows c, shows d, shows e]

instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f) where
  showsPrec _ (a, b, c, d, e, f) = showTuple (shows a) [shows b, shows c, shows d, shows e, shows f]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g) => Show (a, b, c, d, e, f, g) where
  showsPrec _ (a, b, c, d, e, f, g) = showTuple (shows a) [shows b, shows c, shows d, shows e, shows f, shows g]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h) => Show (a, b, c, d, e, f, g, h) where
  showsPrec _ (a, b, c, d, e, f, g, h) =
    showTuple (shows a) [shows b, shows c, shows d, shows e, shows f, shows g, shows h]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i)
    => Show (a, b, c, d, e, f, g, h, i) where
  showsPrec _ (a, b, c, d, e, f, g, h, i) =
    showTuple (shows a) [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j)
    => Show (a, b, c, d, e, f, g, h, i, j) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j) =
    showTuple (shows a) [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k)
    => Show (a, b, c, d, e, f, g, h, i, j, k) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k) =
    showTuple (shows a) [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l)
    => Show (a, b, c, d, e, f, g, h, i, j, k, l) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l) =
    showTuple (shows a) [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
      shows l]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m)
    => Show (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m) =
    showTuple (shows a) [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
      shows l, shows m]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m,
    Show n) => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n) =
    showTuple (shows a) [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
      shows l, shows m, shows n]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m,
    Show n, Show o) => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) =
    showTuple (shows a) [shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k,
      shows l, shows m, shows n, shows o]
