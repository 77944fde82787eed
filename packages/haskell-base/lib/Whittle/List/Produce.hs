{-# LANGUAGE NoImplicitPrelude, BangPatterns, RankNTypes #-}

-- | Functions that make lists, from seeds or from other lists. "Whittle.Build" explains their rules.
module Whittle.List.Produce where

import Whittle.Kernel

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter keep (x : xs) = if keep x then x : filter keep xs else filter keep xs
{-# NOINLINE [0] filter #-}

filterStep :: (a -> r -> r) -> (a -> Bool) -> a -> r -> r
filterStep cons keep = \x rest -> if keep x then cons x rest else rest
{-# INLINE [0] filterStep #-}

{-# RULES
"filter" [~1] forall p xs. filter p xs = build (\cons nil -> foldr (filterStep cons p) nil xs)
"filter/back" [1] forall p xs. foldr (filterStep (:) p) [] xs = filter p xs
"filter/filter" forall cons p q. filterStep (filterStep cons p) q = filterStep cons (\x -> q x && p x)
  #-}

concat :: [[a]] -> [a]
concat [] = []
concat (first : others) = go first others
  where
    go [] lists = concat lists
    go (x : xs) lists = x : go xs lists
{-# NOINLINE [0] concat #-}

concatStep :: (a -> r -> r) -> [a] -> r -> r
concatStep cons = \xs rest -> foldr cons rest xs
{-# INLINE [0] concatStep #-}

{-# RULES
"concat" [~1] forall lists. concat lists = build (\cons nil -> foldr (concatStep cons) nil lists)
"concat/back" [1] forall lists. foldr (concatStep (:)) [] lists = concat lists
"concatStep" forall cons xs rest. concatStep cons xs rest = foldr cons rest xs
"concat/map" [~1] forall cons f. mapStep (concatStep cons) f = \x rest -> foldr cons rest (f x)
  #-}

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap f list = build (\cons nil -> foldr (\x rest -> foldr cons rest (f x)) nil list)
{-# INLINE concatMap #-}

iterate, iterate' :: (a -> a) -> a -> [a]
iterate next x = x : iterate next (next x)
iterate' next x = let !following = next x in x : iterate' next following
{-# NOINLINE [0] iterate #-}

iterateFold :: (a -> r -> r) -> (a -> a) -> a -> r
iterateFold cons next start = go start
  where
    go x = cons x (go (next x))
{-# INLINE [0] iterateFold #-}

repeat :: a -> [a]
repeat x = let xs = x : xs in xs
{-# NOINLINE [0] repeat #-}

-- | A loop and not a knot, since what it folds to may be a function or an action.
repeatFold :: (a -> r -> r) -> a -> r
repeatFold cons x = iterateFold (\_ rest -> cons x rest) (\unit -> unit) ()
{-# INLINE [0] repeatFold #-}

-- | Makes up to sixteen cells at a time.
replicate :: Int -> a -> [a]
replicate count x
  | count <= 16 = prepend count []
  | otherwise = prepend 16 (replicate (count - 16) x)
  where
    prepend remaining rest = if remaining <= (0 :: Int) then rest else prepend (remaining - 1) (x : rest)
{-# NOINLINE [0] replicate #-}

replicateFold :: (a -> r -> r) -> r -> Int -> a -> r
replicateFold cons nil count x = go count
  where
    go remaining = if remaining <= (0 :: Int) then nil else cons x (go (remaining - 1))
{-# INLINE [0] replicateFold #-}

{-# RULES
"iterate" [~1] forall f x. iterate f x = build (\cons _ -> iterateFold cons f x)
"iterate/back" [1] forall f x. iterateFold (:) f x = iterate f x
"repeat" [~1] forall x. repeat x = build (\cons _ -> repeatFold cons x)
"repeat/back" [1] forall x. repeatFold (:) x = repeat x
"replicate" [~1] forall n x. replicate n x = build (\cons nil -> replicateFold cons nil n x)
"replicate/back" [1] forall n x. replicateFold (:) [] n x = replicate n x
  #-}

cycle :: [a] -> [a]
cycle [] = emptyList "cycle"
cycle list = let endless = list ++ endless in endless

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr next start = build (\cons nil ->
  let go seed = case next seed of
        Just (x, following) -> cons x (go following)
        Nothing -> nil
  in go start)
{-# INLINE unfoldr #-}

scanl, scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl step total list = total : case list of
  [] -> []
  x : xs -> scanl step (step total x) xs
scanl' step !total list = total : case list of
  [] -> []
  x : xs -> scanl' step (step total x) xs
{-# NOINLINE [0] scanl #-}
{-# NOINLINE [0] scanl' #-}

scanStep, strictScanStep :: (b -> r -> r) -> (b -> a -> b) -> a -> (b -> r) -> b -> r
scanStep cons step = \x continue -> oneShot (\total -> let next = step total x in cons next (continue next))
strictScanStep cons step = \x continue -> oneShot (\total -> let !next = step total x in cons next (continue next))
{-# INLINE scanStep #-}
{-# INLINE strictScanStep #-}

{-# RULES
"scanl/build" forall f z (g :: forall b. (a -> b -> b) -> b -> b).
  scanl f z (build g) = build (\cons nil -> cons z (g (scanStep cons f) (\_ -> nil) z))
"scanl'/build" forall f z (g :: forall b. (a -> b -> b) -> b -> b).
  scanl' f z (build g) = build (\cons nil -> z `seq` cons z (g (strictScanStep cons f) (\_ -> nil) z))
  #-}

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 step (x : xs) = scanl step x xs
scanr1 _ [] = []
scanr1 _ [x] = [x]
scanr1 step (x : xs) = extendScan step x (scanr1 step xs)

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end [] = [end]
scanr step end (x : xs) = extendScan step x (scanr step end xs)

extendScan :: (a -> b -> b) -> a -> [b] -> [b]
extendScan step x later = step x (case later of { next : _ -> next; [] -> emptyList "scanr" }) : later
