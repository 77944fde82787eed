-- | Lists as sets.
module Whittle.List.Sets where

import Whittle.Foldable (foldl')

infix 5 \\

nub :: Eq a => [a] -> [a]
nub list = nubBy (==) list

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same = go []
  where
    go _ [] = []
    go seen (x : xs) = if any (`same` x) seen then go seen xs else x : go (x : seen) xs
{-# INLINE nubBy #-}

delete :: Eq a => a -> [a] -> [a]
delete unwanted list = deleteBy (==) unwanted list

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy same unwanted = go
  where
    go [] = []
    go (x : xs) = if same unwanted x then xs else x : go xs
{-# INLINE deleteBy #-}

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
list \\ unwanted = foldl' (flip delete) list unwanted
union xs ys = xs ++ (nub ys \\ xs)
intersect xs ys = intersectBy (==) xs ys

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same list unwanted = foldl' (flip (deleteBy same)) list unwanted
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy same xs ys = if null xs || null ys then [] else filter (\x -> any (same x) ys) xs
{-# INLINE intersectBy #-}
