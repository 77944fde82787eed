{-# LANGUAGE BangPatterns #-}

-- | A stable merge sort, which takes linear time on sorted input and for the first few results.
module Whittle.List.Sort (sort, sortBy, sortOn, insert, insertBy) where

sort :: Ord a => [a] -> [a]
sort list = mergeSort (\x y -> case compare x y of { GT -> True; _ -> False }) list
{-# SPECIALISE sort :: [Int] -> [Int] #-}

sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order list = mergeSort (\x y -> case order x y of { GT -> True; _ -> False }) list

data Keyed key a = Keyed !key a

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key list = [x | Keyed _ x <- mergeSort later (map (\x -> Keyed (key x) x) list)]
  where
    later (Keyed x _) (Keyed y _) = case compare x y of { GT -> True; _ -> False }
{-# SPECIALISE sortOn :: (a -> Int) -> [a] -> [a] #-}

-- | The test says that its first argument belongs strictly after its second.
mergeSort :: (a -> a -> Bool) -> [a] -> [a]
mergeSort after = \list -> mergeAll (runs list)
  where
    runs (x : y : rest) = if x `after` y then falling y [x] rest else rising y [x] rest
    runs short = [short]

    falling x run (y : rest) | x `after` y = falling y (x : run) rest
    falling x run rest = (x : run) `before` runs rest

    rising x run (y : rest) | not (x `after` y) = rising y (x : run) rest
    rising x run rest = reverse (x : run) `before` runs rest

    before !run others = run : others

    mergeAll [] = []
    mergeAll [run] = run
    mergeAll many = mergeAll (mergePairs many)

    mergePairs (first : second : others) = merge first second `before` mergePairs others
    mergePairs others = others

    merge [] ys = ys
    merge xs [] = xs
    merge xs@(x : laterXs) ys@(y : laterYs) = if x `after` y then y : merge xs laterYs else x : merge laterXs ys
{-# INLINE mergeSort #-}

insert :: Ord a => a -> [a] -> [a]
insert new list = insertBy compare new list

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order new = go
  where
    go (x : xs) | GT <- order new x = x : go xs
    go rest = new : rest
{-# INLINE insertBy #-}
