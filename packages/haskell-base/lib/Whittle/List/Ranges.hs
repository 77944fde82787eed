{-# LANGUAGE NoImplicitPrelude, MagicHash, BangPatterns #-}

-- | Arithmetic sequences, as lists and as the folds that they fuse into. None steps past its limit, so none overflows.
module Whittle.List.Ranges where

import GHC.Prim
import Whittle.Kernel

-- | Makes eight cells at a time, which saves seven thunks.
intRange :: Int -> Int -> [Int]
intRange first final
  | first > final = []
  | final - first `below` 8 = prepend final []
  | otherwise = prepend (first + 7) (intRange (first + 8) final)
  where
    prepend :: Int -> [Int] -> [Int]
    prepend !i rest = if i == first then i : rest else prepend (i - 1) (i : rest)
{-# NOINLINE intRange #-}

rangeFold :: (Int -> r -> r) -> r -> Int -> Int -> r
rangeFold cons nil (I# first) (I# final) = if isTrue# (first ># final) then nil else go first
  where
    go i = cons (I# i) (if isTrue# (i ==# final) then nil else go (i +# 1#))
{-# INLINE [0] rangeFold #-}

intSteps :: Int -> Int -> Int -> [Int]
intSteps first second limit = inlineSteps (:) [] first second limit
{-# NOINLINE intSteps #-}

stepsFold :: (Int -> r -> r) -> r -> Int -> Int -> Int -> r
stepsFold cons nil first second limit = inlineSteps cons nil first second limit
{-# INLINE [0] stepsFold #-}

-- | One loop for both directions: it counts down the distance to the limit, as an unsigned number.
inlineSteps :: (Int -> r -> r) -> r -> Int -> Int -> Int -> r
inlineSteps cons nil !first !second !limit
  | if second >= first then first > limit else first < limit = nil
  | otherwise = go first (forwards (limit - first))
  where
    !delta = second - first
    !direction = if second >= first then 0 else -1 :: Int
    !stride = forwards delta
    forwards distance = (distance `bitXor` direction) - direction
    go !i !distance = cons i (if distance `below` stride then nil else go (i + delta) (distance - stride))
{-# INLINE inlineSteps #-}

-- | From a start, by a step, without end.
integersFrom :: Integer -> Integer -> [Integer]
integersFrom !first !delta = first : integersFrom (first + delta) delta
{-# NOINLINE integersFrom #-}

integersFromFold :: (Integer -> r -> r) -> Integer -> Integer -> r
integersFromFold cons first !delta = go first
  where
    go !i = cons i (go (i + delta))
{-# INLINE [0] integersFromFold #-}

-- | From a start, by a step, up or down to a limit.
integerSteps :: Integer -> Integer -> Integer -> [Integer]
integerSteps !first !delta !limit
  | passed delta first limit = []
  | otherwise = first : integerSteps (first + delta) delta limit
{-# NOINLINE integerSteps #-}

integerStepsFold :: (Integer -> r -> r) -> r -> Integer -> Integer -> Integer -> r
integerStepsFold cons nil first !delta !limit = go first
  where
    go !i = if passed delta i limit then nil else cons i (go (i + delta))
{-# INLINE [0] integerStepsFold #-}

passed :: Integer -> Integer -> Integer -> Bool
passed delta i limit = if delta >= 0 then i > limit else i < limit
{-# INLINE passed #-}

{-# RULES
"intRange" [~1] forall a b. intRange a b = build (\cons nil -> rangeFold cons nil a b)
"intRange/back" [1] forall a b. rangeFold (:) [] a b = intRange a b
"intSteps" [~1] forall a b c. intSteps a b c = build (\cons nil -> stepsFold cons nil a b c)
"intSteps/back" [1] forall a b c. stepsFold (:) [] a b c = intSteps a b c
"integersFrom" [~1] forall a d. integersFrom a d = build (\cons _ -> integersFromFold cons a d)
"integersFrom/back" [1] forall a d. integersFromFold (:) a d = integersFrom a d
"integerSteps" [~1] forall a d b. integerSteps a d b = build (\cons nil -> integerStepsFold cons nil a d b)
"integerSteps/back" [1] forall a d b. integerStepsFold (:) [] a d b = integerSteps a d b
  #-}

-- | Each element is the start plus a multiple of the step, so that rounding errors do not pile up.
multiplesWhile :: Num a => (a -> Bool) -> a -> a -> [a]
multiplesWhile within first delta = build (\cons nil -> multiplesFold cons nil within first delta)
{-# INLINE multiplesWhile #-}

multiplesFold :: Num a => (a -> r -> r) -> r -> (a -> Bool) -> a -> a -> r
multiplesFold cons nil within first delta = go (0 `asTypeOf` first)
  where
    go !count = let !x = first + count * delta in if within x then cons x (go (count + 1)) else nil
{-# INLINE [1] multiplesFold #-}

-- | A fractional sequence ends half a step beyond its limit. The first argument is one half.
fractionalSteps :: (Ord a, Num a) => a -> a -> a -> a -> [a]
fractionalSteps half first delta limit = multiplesWhile within first delta
  where
    end = limit + delta * half
    within x = if delta >= 0 then x <= end else x >= end
{-# INLINE fractionalSteps #-}
