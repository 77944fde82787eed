{-# LANGUAGE NoImplicitPrelude, MagicHash, BangPatterns, RankNTypes #-}

-- | Functions that take a list apart.
--
-- A left fold is a plain loop, and becomes a right fold only where it meets a producer. That fold builds a chain of
-- functions of the accumulator; `oneShot` says that each is called once, so the chain too is compiled as a loop.
module Whittle.List.Consume where

import Whittle.Kernel
import Whittle.Strings

infixl 9 !!
infix 4 `elem`

head, last :: [a] -> a
head (x : _) = x
head [] = emptyHead
last [] = emptyList "last"
last (first : others) = go first others
  where
    go x [] = x
    go _ (x : xs) = go x xs
{-# INLINE [1] head #-}
{-# NOINLINE [1] last #-}

tail :: [a] -> [a]
tail (_ : xs) = xs
tail [] = emptyTail

emptyHead, emptyTail :: a
emptyHead = emptyList "head"
emptyTail = emptyList "tail"
{-# NOINLINE emptyHead #-}
{-# NOINLINE emptyTail #-}

null :: [a] -> Bool
null [] = True
null _ = False
{-# INLINE [1] null #-}

length :: [a] -> Int
length = go 0
  where
    go :: Int -> [a] -> Int
    go !count [] = count
    go !count (_ : xs) = go (count + 1) xs
{-# NOINLINE [1] length #-}

(!!) :: [a] -> Int -> a
list !! position = if position < 0 then error "Prelude.!!: negative index" else go list position
  where
    go :: [a] -> Int -> a
    go [] !_ = error "Prelude.!!: index too large"
    go (x : xs) remaining = if remaining == 0 then x else go xs (remaining - 1)

foldl, foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl step = go
  where
    go total [] = total
    go total (x : xs) = go (step total x) xs
foldl' step = go
  where
    go !total [] = total
    go !total (x : xs) = go (step total x) xs
{-# INLINE [1] foldl #-}
{-# INLINE [1] foldl' #-}

leftStep, strictLeftStep :: (b -> a -> b) -> a -> (b -> b) -> b -> b
leftStep step = \x continue -> oneShot (\total -> continue (step total x))
strictLeftStep step = \x continue -> oneShot (\ !total -> continue (step total x))
{-# INLINE leftStep #-}
{-# INLINE strictLeftStep #-}

{-# RULES
"head/build" forall (g :: forall b. (a -> b -> b) -> b -> b). head (build g) = g (\x _ -> x) emptyHead
"null/build" forall (g :: forall b. (a -> b -> b) -> b -> b). null (build g) = g (\_ _ -> False) True
"last/build" forall (g :: forall b. (a -> b -> b) -> b -> b).
  last (build g) = g (leftStep (\_ x -> x)) (\x -> x) (emptyList "last")
"length/build" forall (g :: forall b. (a -> b -> b) -> b -> b).
  length (build g) = g (strictLeftStep (\count _ -> count + 1)) (\count -> count) 0
"length/augment" forall xs (g :: forall b. (a -> b -> b) -> b -> b). length (augment g xs) = length (build g) + length xs
"foldl/build" forall f z (g :: forall b. (a -> b -> b) -> b -> b). foldl f z (build g) = g (leftStep f) (\x -> x) z
"foldl'/build" forall f z (g :: forall b. (a -> b -> b) -> b -> b).
  foldl' f z (build g) = g (strictLeftStep f) (\x -> x) z
"foldl'/augment" forall f z xs (g :: forall b. (a -> b -> b) -> b -> b).
  foldl' f z (augment g xs) = g (strictLeftStep f) (\total -> foldl' f total xs) z
"foldl'/++" [~1] forall f z xs ys. foldl' f z (xs ++ ys) = foldl' f (foldl' f z xs) ys
"foldl'/two" [~1] forall f z a b rest. foldl' f z (a : b : rest) = foldl' f ((f $! (f $! z) a) b) rest
"foldl'/nil" forall f z. foldl' f z [] = z
"foldl'/single" [~1] forall f z a. foldl' f z [a] = (f $! z) a
"length/++" [~1] forall xs ys. length (xs ++ ys) = length xs + length ys
"foldl'/cons" [~1] forall f z x (g :: forall b. (a -> b -> b) -> b -> b).
  foldl' f z (x : build g) = z `seq` foldl' f (f z x) (build g)
  #-}

foldl1, foldl1', foldr1 :: (a -> a -> a) -> [a] -> a
foldl1 step (x : xs) = foldl step x xs
foldl1 _ [] = emptyList "foldl1"
foldl1' step list = reduceStrictly "foldl1'" step list
foldr1 _ [] = emptyList "foldr1"
foldr1 step (first : others) = go first others
  where
    go x [] = x
    go x (y : ys) = step x (go y ys)
{-# INLINE foldl1 #-}
{-# INLINE foldl1' #-}
{-# INLINE foldr1 #-}

-- | A strict left fold from the first element. Takes the caller's name, for the error.
reduceStrictly :: String -> (a -> a -> a) -> [a] -> a
reduceStrictly _ step (x : xs) = foldl' step x xs
reduceStrictly caller _ [] = emptyList caller
{-# INLINE [1] reduceStrictly #-}

sum, product :: Num a => [a] -> a
sum list = foldl' (+) 0 list
product list = foldl' (*) 1 list
{-# INLINE sum #-}
{-# INLINE product #-}

maximum, minimum :: Ord a => [a] -> a
maximum list = reduceStrictly "maximum" max list
minimum list = reduceStrictly "minimum" min list
{-# NOINLINE [1] maximum #-}
{-# NOINLINE [1] minimum #-}
{-# SPECIALISE maximum :: [Int] -> Int #-}
{-# SPECIALISE minimum :: [Int] -> Int #-}

-- | A fused maximum or minimum of `Int`s, from a start that any element replaces. The flag says that there was one.
extremeOf :: String -> (Int -> Int -> Int) -> Int -> (forall b. (Int -> b -> b) -> b -> b) -> Int
extremeOf caller better start produce = produce step finish start False
  where
    step :: Int -> (Int -> Bool -> Int) -> Int -> Bool -> Int
    step x continue = oneShot (\ !best -> oneShot (\_ -> continue (better best x) True))
    finish :: Int -> Bool -> Int
    finish !best found = if found then best else emptyList caller
{-# INLINE extremeOf #-}

-- | A fused `reduceStrictly`. The `Maybe` is never built, as the loop is copied for each constructor.
reduceProduced :: String -> (a -> a -> a) -> (forall b. (a -> b -> b) -> b -> b) -> a
reduceProduced caller step produce = produce next (maybe (emptyList caller) id) Nothing
  where
    next x continue = oneShot (\sofar -> let !total = maybe x (`step` x) sofar in continue (Just total))
{-# INLINE reduceProduced #-}

{-# RULES
"reduce/build" forall caller f (g :: forall b. (a -> b -> b) -> b -> b).
  reduceStrictly caller f (build g) = reduceProduced caller f g
"maximum/any" forall (g :: forall b. (a -> b -> b) -> b -> b). maximum (build g) = reduceProduced "maximum" max g
"minimum/any" forall (g :: forall b. (a -> b -> b) -> b -> b). minimum (build g) = reduceProduced "minimum" min g
"maximum/build" forall (g :: forall b. (Int -> b -> b) -> b -> b). maximum (build g) = extremeOf "maximum" max minBound g
"minimum/build" forall (g :: forall b. (Int -> b -> b) -> b -> b). minimum (build g) = extremeOf "minimum" min maxBound g
  #-}

and, or :: [Bool] -> Bool
and list = foldr (&&) True list
or list = foldr (||) False list
{-# INLINE and #-}
{-# INLINE or #-}

any, all :: (a -> Bool) -> [a] -> Bool
any holds list = foldr (\x rest -> holds x || rest) False list
all holds list = foldr (\x rest -> holds x && rest) True list
{-# INLINE any #-}
{-# INLINE all #-}

elem :: Eq a => a -> [a] -> Bool
elem _ [] = False
elem wanted (x : xs) = wanted == x || elem wanted xs
{-# SPECIALISE elem :: Int -> [Int] -> Bool #-}
{-# SPECIALISE elem :: Char -> [Char] -> Bool #-}

{-# RULES
"elem/build" forall x (g :: forall b. (a -> b -> b) -> b -> b). elem x (build g) = g (\y rest -> x == y || rest) False
"elem/two" forall x a b. elem x [a, b] = x == a || x == b
"elem/three" forall x a b c. elem x [a, b, c] = x == a || x == b || x == c
"elem/four" forall x a b c d. elem x [a, b, c, d] = x == a || x == b || x == c || x == d
"elem/literal" forall x address. elem x (unpackCString# address) = occursInLiteral x address
  #-}

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup wanted ((key, value) : others) = if wanted == key then Just value else lookup wanted others

{-# RULES
"lookup/build" forall wanted (g :: forall b. ((key, value) -> b -> b) -> b -> b).
  lookup wanted (build g) = g (\(key, value) others -> if wanted == key then Just value else others) Nothing
  #-}

reverse :: [a] -> [a]
reverse list = reverseOnto list []
{-# INLINE reverse #-}

reverseOnto :: [a] -> [a] -> [a]
reverseOnto [] done = done
reverseOnto (x : xs) done = reverseOnto xs (x : done)

{-# RULES
"reverse/++" forall xs done ys. reverseOnto xs done ++ ys = reverseOnto xs (done ++ ys)
"reverse/build" forall done (g :: forall b. (a -> b -> b) -> b -> b).
  reverseOnto (build g) done = g (leftStep (\xs x -> x : xs)) (\xs -> xs) done
  #-}
