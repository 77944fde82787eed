{-# LANGUAGE NoImplicitPrelude, BangPatterns, RankNTypes, ExistentialQuantification #-}

-- | Zips, which fuse with both of their lists.
--
-- A fold pushes its elements, and two producers cannot both do that. So the left list pushes, and the right one is
-- pulled from: as a `Source`, whose state is one more argument of the loop. Rules find a source without a list for
-- ranges, `iterate`, `repeat` and `replicate`, also under any row of `map`, `filter`, `take` and `takeWhile`.
module Whittle.List.Zip (zip, zip3, zipWith, zipWith3, unzip, unzip3) where

import Whittle.Kernel
import Whittle.List.Produce
import Whittle.List.Ranges
import Whittle.List.Split

zip :: [a] -> [b] -> [(a, b)]
zip (x : xs) (y : ys) = (x, y) : zip xs ys
zip _ _ = []
{-# NOINLINE [0] zip #-}

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
zipWith _ _ _ = []
{-# NOINLINE [0] zipWith #-}

-- | A state, and a step that is given what to do at the end, and what to do with an element and the next state.
data Source a = forall state. Source state (forall r. state -> r -> (a -> state -> r) -> r)

pull :: [a] -> Source a
pull list = Source list (\state end yield -> case state of { [] -> end; x : xs -> yield x xs })
{-# INLINE CONLIKE [0] pull #-}

zipFold, zipLoop :: (a -> b -> r -> r) -> r -> [a] -> Source b -> r
zipFold cons nil list source = zipLoop cons nil list source
zipLoop cons nil list (Source start next) = foldr step (\_ -> nil) list start
  where
    step x continue = oneShot (\state -> next state nil (\y following -> cons x y (continue following)))
{-# INLINE [0] zipFold #-}
{-# INLINE zipLoop #-}

pairStep :: ((a, b) -> r -> r) -> a -> b -> r -> r
pairStep cons = \x y rest -> cons (x, y) rest
{-# INLINE [0] pairStep #-}

zipStep :: (c -> r -> r) -> (a -> b -> c) -> a -> b -> r -> r
zipStep cons f = \x y rest -> cons (f x y) rest
{-# INLINE [0] zipStep #-}

{-# RULES
"zip" [~1] forall xs ys. zip xs ys = build (\cons nil -> zipFold (pairStep cons) nil xs (pull ys))
"zip/back" [1] forall xs ys. zipFold (pairStep (:)) [] xs (pull ys) = zip xs ys
"zipWith" [~1] forall f xs ys. zipWith f xs ys = build (\cons nil -> zipFold (zipStep cons f) nil xs (pull ys))
"zipWith/back" [1] forall f xs ys. zipFold (zipStep (:) f) [] xs (pull ys) = zipWith f xs ys
"zip/left" forall k z source (g :: forall b. (a -> b -> b) -> b -> b).
  zipFold k z (build g) source = zipLoop k z (build g) source
  #-}

-- | The bounds are not looked at before the first element is wanted, so the state is the distance from the start.
rangeSource :: Int -> Int -> Source Int
rangeSource first final = Source (0 :: Int) (\ !taken end yield ->
  if first > final || final - first `below` taken then end else let !x = first + taken in yield x (taken + 1))
{-# INLINE rangeSource #-}

iterateSource :: (a -> a) -> a -> Source a
iterateSource next start = Source start (\x _ yield -> yield x (next x))
{-# INLINE iterateSource #-}

mapSource :: (a -> b) -> Source a -> Source b
mapSource f (Source start next) = Source start (\state end yield -> next state end (\x -> yield (f x)))
{-# INLINE mapSource #-}

filterSource :: (a -> Bool) -> Source a -> Source a
filterSource keep (Source start next) = Source start (\first end yield ->
  let go state = next state end (\x following -> if keep x then yield x following else go following)
  in go first)
{-# INLINE filterSource #-}

takeWhileSource :: (a -> Bool) -> Source a -> Source a
takeWhileSource keep (Source start next) =
  Source start (\state end yield -> next state end (\x following -> if keep x then yield x following else end))
{-# INLINE takeWhileSource #-}

stepsSource :: Int -> Int -> Int -> Source Int
stepsSource first second limit = Source (0 :: Int) (\ !taken end yield ->
  if taken == count then end else let !x = first + taken * (second - first) in yield x (taken + 1))
  where
    count = stepCount first second limit
{-# INLINE stepsSource #-}

-- | The length of a sequence, or -1 if no loop will reach its end.
stepCount :: Int -> Int -> Int -> Int
stepCount first second limit
  | if second >= first then first > limit else first < limit = 0
  | stride == 0 || steps == -1 = -1
  | otherwise = steps + 1
  where
    stride = if second >= first then second - first else first - second
    steps = quotUnsigned (if second >= first then limit - first else first - limit) stride

-- | The state is the distance from the start here too.
integerSource :: Integer -> Integer -> (Integer -> Bool) -> Source Integer
integerSource first delta isBeyond = Source (0 :: Integer) (\ !distance end yield ->
  let { !x = first + distance; !following = distance + delta } in if isBeyond x then end else yield x following)
{-# INLINE integerSource #-}

replicateSource :: Int -> a -> Source a
replicateSource count x = Source (0 :: Int) (\ !taken end yield -> if taken >= count then end else yield x (taken + 1))
{-# INLINE replicateSource #-}

takeSource :: Int -> Source a -> Source a
takeSource count (Source start next) = Source (0 :: Int, start) (\(!taken, state) end yield ->
  if taken >= count then end else next state end (\x following -> yield x (taken + 1, following)))
{-# INLINE takeSource #-}

multiplesSource :: Num a => (a -> Bool) -> a -> a -> Source a
multiplesSource within first delta = Source (0 :: Int) (\ !taken end yield ->
  let !x = first + fromInteger (intToInteger taken) * delta in if within x then yield x (taken + 1) else end)
{-# INLINE multiplesSource #-}

-- The first rules take the last stage off any producer, and the others know the producers that are then left.
{-# RULES
"pull/map" forall f (g :: forall b. (a -> b -> b) -> b -> b).
  pull (build (\c n -> g (mapStep c f) n)) = mapSource f (pull (build g))
"pull/comprehension" forall f (g :: forall b. (a -> b -> b) -> b -> b).
  pull (build (\c n -> g (\x rest -> c (f x) rest) n)) = mapSource f (pull (build g))
"pull/filter" forall p (g :: forall b. (a -> b -> b) -> b -> b).
  pull (build (\c n -> g (filterStep c p) n)) = filterSource p (pull (build g))
"pull/takeWhile" forall p (g :: forall b. (a -> b -> b) -> b -> b).
  pull (build (\c n -> g (takeWhileStep c n p) n)) = takeWhileSource p (pull (build g))
"pull/take" forall count (g :: forall b. (a -> b -> b) -> b -> b).
  pull (build (\c n -> takeProduced c n count g)) = takeSource count (pull (build g))
"pull/multiples" forall p (a :: Double) d. pull (build (\c n -> multiplesFold c n p a d)) = multiplesSource p a d
"pull/list" forall xs. pull (build (\c n -> foldr c n xs)) = pull xs
"pull/range" forall a b. pull (build (\c n -> rangeFold c n a b)) = rangeSource a b
"pull/steps" forall a b limit. pull (build (\c n -> stepsFold c n a b limit)) = stepsSource a b limit
"pull/integers" forall a d. pull (build (\c _ -> integersFromFold c a d)) = integerSource a d (\_ -> False)
"pull/integerSteps" forall a d b. pull (build (\c n -> integerStepsFold c n a d b)) = integerSource a d (\x -> passed d x b)
"pull/replicate" forall count x. pull (build (\c n -> replicateFold c n count x)) = replicateSource count x
"pull/iterate" forall f x. pull (build (\c _ -> iterateFold c f x)) = iterateSource f x
"pull/repeat" forall x. pull (build (\c _ -> repeatFold c x)) = Source () (\_ _ yield -> yield x ())
  #-}

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 (x : xs) (y : ys) (z : zs) = (x, y, z) : zip3 xs ys zs
zip3 _ _ _ = []
{-# NOINLINE [0] zip3 #-}

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (x : xs) (y : ys) (z : zs) = f x y z : zipWith3 f xs ys zs
zipWith3 _ _ _ _ = []
{-# NOINLINE [0] zipWith3 #-}

{-# RULES
"zip3/build" forall ys zs (g :: forall b. (a -> b -> b) -> b -> b).
  zip3 (build g) ys zs = zipWith (\(x, y) z -> (x, y, z)) (zip (build g) ys) zs
"zipWith3/build" forall f ys zs (g :: forall b. (a -> b -> b) -> b -> b).
  zipWith3 f (build g) ys zs = zipWith (\(x, y) z -> f x y z) (zip (build g) ys) zs
  #-}

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((x, y) : rest) = let (xs, ys) = unzip rest in (x : xs, y : ys)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((x, y, z) : rest) = let (xs, ys, zs) = unzip3 rest in (x : xs, y : ys, z : zs)
