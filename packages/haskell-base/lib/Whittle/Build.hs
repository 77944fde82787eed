{-# LANGUAGE NoImplicitPrelude, RankNTypes #-}

-- | List fusion. A producer written with `build` and a consumer written with `foldr` cancel:
--
-- > foldr k z (build g)  ==>  g k z
--
-- The library's list functions follow one timetable. Before phase 1, a rule turns a call into that form, with a named
-- step function such as `mapStep`. In phase 1 `build` is inlined, and a second rule turns whatever did not fuse back
-- into a call, so that it costs no code. In phase 0 `foldr` and the steps are inlined, and what is left is a loop.
module Whittle.Build where

import Whittle.Magic
import Whittle.Types

infixr 5 ++

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr step end = go
  where
    go [] = end
    go (x : xs) = step x (go xs)
{-# INLINE [0] foldr #-}

build :: forall a. (forall b. (a -> b -> b) -> b -> b) -> [a]
build produce = produce (:) []
{-# INLINE [1] build #-}

-- | What is produced, in front of a list.
augment :: forall a. (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment produce rest = produce (:) rest
{-# INLINE [1] augment #-}

{-# RULES
"foldr/build" forall k z (g :: forall b. (a -> b -> b) -> b -> b). foldr k z (build g) = g k z
"foldr/augment" forall k z xs (g :: forall b. (a -> b -> b) -> b -> b). foldr k z (augment g xs) = g k (foldr k z xs)
"foldr/nil" forall k z. foldr k z [] = z
"foldr/single" forall k z x. foldr k z [x] = k x z
"foldr/two" forall k z a b. foldr k z [a, b] = k a (k b z)
"foldr/three" forall k z a b c. foldr k z [a, b, c] = k a (k b (k c z))
"foldr/four" forall k z a b c d. foldr k z [a, b, c, d] = k a (k b (k c (k d z)))
"foldr/cons-build" forall k z x (g :: forall b. (a -> b -> b) -> b -> b). foldr k z (x : build g) = k x (g k z)
  #-}

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)
{-# NOINLINE [1] (++) #-}

-- Appending is left as it is until it meets a producer or a consumer: long chains of it are common, and rarely fuse.
{-# RULES
"++/build" forall ys (g :: forall b. (a -> b -> b) -> b -> b). build g ++ ys = augment g ys
"++/augment" forall xs ys (g :: forall b. (a -> b -> b) -> b -> b). augment g xs ++ ys = augment g (xs ++ ys)
"++/nil" forall xs. xs ++ [] = xs
"nil/++" forall ys. [] ++ ys = ys
"single/++" forall x ys. [x] ++ ys = x : ys
"++/++" forall xs ys zs. (xs ++ ys) ++ zs = xs ++ (ys ++ zs)
"foldr/++" [~1] forall k z xs ys. foldr k z (xs ++ ys) = foldr k (foldr k z ys) xs
"++/back" [1] forall xs ys. foldr (:) ys xs = xs ++ ys
  #-}

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs
{-# NOINLINE [0] map #-}

mapStep :: (b -> r -> r) -> (a -> b) -> a -> r -> r
mapStep cons f = \x rest -> cons (f x) rest
{-# INLINE [0] mapStep #-}

{-# RULES
"map" [~1] forall f xs. map f xs = build (\cons nil -> foldr (mapStep cons f) nil xs)
"map/back" [1] forall f xs. foldr (mapStep (:) f) [] xs = map f xs
"map/map" forall cons f g. mapStep (mapStep cons f) g = mapStep cons (\x -> f (g x))
"map/id" forall cons. mapStep cons (\x -> x) = cons
"map/coerce" [1] map coerce = coerce
  #-}
