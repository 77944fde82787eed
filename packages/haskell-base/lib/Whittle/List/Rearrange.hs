{-# LANGUAGE BangPatterns #-}

-- | Lists made of the elements of a list, in other arrangements.
module Whittle.List.Rearrange (singleton, intersperse, intercalate, transpose, inits, tails, subsequences, permutations) where

import Whittle.Build (build)

singleton :: a -> [a]
singleton x = [x]

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : others) = first : go others
  where
    go [] = []
    go (x : xs) = separator : x : go xs

intercalate :: [a] -> [[a]] -> [a]
intercalate _ [] = []
intercalate separator (first : others) = first ++ go others
  where
    go [] = []
    go (x : xs) = separator ++ x ++ go xs

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

inits, tails, subsequences, permutations :: [a] -> [[a]]
inits list = [] : go 1 list
  where
    go !_ [] = []
    go count (_ : rest) = take count list : go (count + 1) rest

tails list = build (\cons nil ->
  let go rest = cons rest (case rest of { [] -> nil; _ : xs -> go xs })
  in go list)
{-# INLINE tails #-}

-- Those that end with each element follow those of the elements before it, so an endless list works too.
subsequences list = [] : nonEmpty list
  where
    nonEmpty [] = []
    nonEmpty (x : xs) = [x] : concatMap (\later -> [later, x : later]) (nonEmpty xs)

-- Stage n moves the nth element into every earlier place, in every order of the elements before it, and leaves the
-- rest of the list alone. So this too works on an endless list.
permutations list = list : stages [] list
  where
    stages _ [] = []
    stages before (x : after) = foldr (insertions id) (stages (x : before) after) (permutations before)
      where
        insertions _ [] later = later
        insertions prefix order@(y : ys) later = prefix (x : order ++ after) : insertions (prefix . (y :)) ys later
