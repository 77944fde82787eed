{-# LANGUAGE BangPatterns #-}

-- | Finding elements and stretches in lists.
module Whittle.List.Search where

import Data.Maybe
import Whittle.Build (build)
import Whittle.List.Rearrange (tails)
import Whittle.Magic (oneShot)

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices holds list = build (\cons nil ->
  let step x continue = oneShot (\ !i -> if holds x then cons i (continue (i + 1)) else continue (i + 1 :: Int))
  in foldr step (\ !_ -> nil) list 0)
{-# INLINE findIndices #-}

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex holds list = listToMaybe (findIndices holds list)
{-# INLINE findIndex #-}

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex wanted list = findIndex (wanted ==) list

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices wanted list = findIndices (wanted ==) list

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition holds (x : xs) = if holds x then (x : yes, no) else (yes, x : no)
  where
    (yes, no) = partition holds xs

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd skip list = foldr (\x rest -> if skip x && null rest then [] else x : rest) [] list

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] rest = Just rest
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys
isPrefixOf _ _ = False

-- One cursor runs ahead of the other by the suffix's length.
isSuffixOf suffix list = ahead suffix list
  where
    ahead [] front = together list front
    ahead (_ : xs) (_ : front) = ahead xs front
    ahead _ [] = False
    together (_ : back) (_ : front) = together back front
    together back _ = suffix == back

isInfixOf part list = any (isPrefixOf part) (tails list)

isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf wanted@(x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else wanted) ys

group :: Eq a => [a] -> [[a]]
group list = groupBy (==) list

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = let (run, rest) = span (same x) xs in (x : run) : groupBy same rest
