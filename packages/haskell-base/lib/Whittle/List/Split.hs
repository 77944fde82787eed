{-# LANGUAGE NoImplicitPrelude, BangPatterns, RankNTypes #-}

-- | Prefixes and suffixes of lists.
module Whittle.List.Split where

import Whittle.Kernel

init :: [a] -> [a]
init [] = emptyList "init"
init (first : others) = go first others
  where
    go _ [] = []
    go x (y : ys) = x : go y ys

take :: Int -> [a] -> [a]
take count list = if count > 0 then takeSome count list else []
{-# NOINLINE [0] take #-}

takeSome :: Int -> [a] -> [a]
takeSome !_ [] = []
takeSome 1 (x : _) = [x]
takeSome count (x : xs) = x : takeSome (count - 1) xs

takeFold :: (a -> r -> r) -> r -> Int -> [a] -> r
takeFold cons nil count list = if count > 0 then foldr step (\ !_ -> nil) list count else nil
  where
    step x continue = oneShot (\ !remaining -> cons x (if remaining == (1 :: Int) then nil else continue (remaining - 1)))
{-# INLINE takeFold #-}

-- | `takeFold` over a list that is not known to be a producer's.
takeFromList :: (a -> r -> r) -> r -> Int -> [a] -> r
takeFromList cons nil count list = takeFold cons nil count list
{-# INLINE [0] takeFromList #-}

-- | `takeFold` over a producer, under a name that a zip can still see.
takeProduced :: (a -> r -> r) -> r -> Int -> (forall b. (a -> b -> b) -> b -> b) -> r
takeProduced cons nil count produce = takeFold cons nil count (build produce)
{-# INLINE [1] takeProduced #-}

{-# RULES
"take" [~1] forall n xs. take n xs = build (\cons nil -> takeFromList cons nil n xs)
"take/build" forall cons nil n (g :: forall b. (a -> b -> b) -> b -> b).
  takeFromList cons nil n (build g) = takeProduced cons nil n g
"take/back" [1] forall n xs. takeFromList (:) [] n xs = take n xs
  #-}

drop :: Int -> [a] -> [a]
drop count list
  | count <= 0 = list
  | otherwise = case list of
      [] -> []
      _ : xs -> drop (count - 1) xs

splitAt :: Int -> [a] -> ([a], [a])
splitAt count list
  | count <= 0 = ([], list)
  | otherwise = case list of
      [] -> ([], [])
      _ | count <= chunkLength -> (takeSome count list, drop count list)
        | otherwise ->
            let (front, back) = splitAt (count - chunkLength) (drop chunkLength list)
            in (takeOnto chunkLength list front, back)

-- | Walking a stretch twice, once for each half of a result, costs less than a lazy pair for each element, but keeps
-- that stretch alive in between. This bounds it.
chunkLength :: Int
chunkLength = 256

takeOnto :: Int -> [a] -> [a] -> [a]
takeOnto 0 _ rest = rest
takeOnto _ [] _ = []
takeOnto count (x : xs) rest = x : takeOnto (count - 1) xs rest

takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
takeWhile keep (x : xs) | keep x = x : takeWhile keep xs
takeWhile _ _ = []
dropWhile skip = go
  where
    go (x : xs) | skip x = go xs
    go rest = rest
{-# NOINLINE [0] takeWhile #-}
{-# INLINE dropWhile #-}

takeWhileStep :: (a -> r -> r) -> r -> (a -> Bool) -> a -> r -> r
takeWhileStep cons nil keep = \x rest -> if keep x then cons x rest else nil
{-# INLINE [0] takeWhileStep #-}

{-# RULES
"takeWhile" [~1] forall p xs. takeWhile p xs = build (\cons nil -> foldr (takeWhileStep cons nil p) nil xs)
"takeWhile/back" [1] forall p xs. foldr (takeWhileStep (:) [] p) [] xs = takeWhile p xs
  #-}

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span keep (x : xs) | keep x = let (front, back) = span keep xs in (x : front, back)
span _ rest = ([], rest)
break stop (x : xs) | not (stop x) = let (front, back) = break stop xs in (x : front, back)
break _ rest = ([], rest)
