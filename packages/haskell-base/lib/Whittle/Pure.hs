{-# LANGUAGE NoImplicitPrelude #-}

-- | The Prelude without reading, input and output, which are written on top of it.
module Whittle.Pure
  ( -- * Types
    Bool (..), Maybe (..), Either (..), Ordering (..), Char, String, Int, Integer, Word, Float, Double, Rational, IO
  , (&&), (||), not, otherwise, maybe, either, fst, snd, curry, uncurry

    -- * Classes
  , Eq (..), Ord (..), Enum (..), Bounded (..), Semigroup ((<>)), Monoid (..)
  , Num (..), Real (..), Integral (..), Fractional (..), RealFrac (..), RealFloat (..)
  , Floating (pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh)
  , Functor (..), Applicative (pure, (<*>), (*>), (<*)), Monad (..), MonadFail (..)
  , Foldable (elem, foldMap, foldr, foldl, foldr1, foldl1, maximum, minimum, product, sum, null, length)
  , Traversable (..), Show (..)

    -- * Numbers and functions
  , subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac, (<$>), (=<<), mapM_, sequence_
  , id, const, (.), flip, ($), ($!), until, asTypeOf, error, errorWithoutStackTrace, undefined, seq

    -- * Lists and text
  , map, (++), filter, head, last, tail, init, (!!), reverse, and, or, any, all, concat, concatMap, notElem, lookup
  , scanl, scanl1, scanr, scanr1, iterate, repeat, replicate, cycle, take, drop, takeWhile, dropWhile, span, break
  , splitAt, zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords
  , ShowS, shows, showChar, showString, showParen
  ) where

import Whittle.Enum
import Whittle.Float
import Whittle.Foldable
import Whittle.IsString ()
import Whittle.Ix ()
import Whittle.Kernel hiding (foldr)
import Whittle.List
  ( break, cycle, drop, dropWhile, filter, head, init, iterate, last, lines, lookup, repeat, replicate, reverse, scanl
  , scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unlines, unwords, unzip, unzip3, words, zip, zip3
  , zipWith, zipWith3, (!!) )
import Whittle.Monad
import Whittle.Real
import Whittle.Semigroup
import Whittle.Show
import Whittle.Traversable
