{-# LANGUAGE BangPatterns, FlexibleContexts, FlexibleInstances, MultiParamTypeClasses, RankNTypes, UnboxedTuples #-}
{-# LANGUAGE UndecidableInstances #-}

-- | One interface for boxed and unboxed immutable arrays. Every maker and reader of a list here fuses.
module Whittle.Array.Immutable where

import Whittle.Array.Boxed
import Whittle.Array.Unboxed
import Whittle.Build (build)
import Whittle.Ix
import Whittle.ST

infixl 9 !, //

-- | What is done to an array before it is frozen, given a way to read at an offset and one to write.
type Edit e = forall s. (Int -> ST s e) -> (Int -> e -> ST s ()) -> ST s ()

class IArray a e where
  bounds :: Ix i => a i e -> (i, i)
  numElements :: Ix i => a i e -> Int

  -- | Fetches an element without evaluating it.
  elementAt :: a i e -> Int -> (# e #)

  -- | From bounds, a size, and perhaps a value for every element.
  created :: (i, i) -> Int -> Maybe e -> Edit e -> a i e
  edited :: a i e -> Edit e -> a i e

instance IArray Array e where
  bounds (Array low high _ _) = (low, high)
  numElements (Array _ _ size _) = size
  elementAt source offset = indexBoxed source offset
  created limits size initial edit = runST (newBoxed limits size (maybe undefinedElement id initial) >>= finishBoxed edit)
  edited source edit = runST (thawBoxed source >>= finishBoxed edit)
  {-# INLINE elementAt #-}
  {-# INLINE created #-}
  {-# INLINE edited #-}

finishBoxed :: Edit e -> STArray s i e -> ST s (Array i e)
finishBoxed edit = \target -> edit (readBoxed target) (writeBoxed target) >> unsafeFreezeBoxed target
{-# INLINE finishBoxed #-}

instance Unboxed e => IArray UArray e where
  bounds (UArray low high _ _) = (low, high)
  numElements (UArray _ _ size _) = size
  elementAt source offset = let !x = indexUnboxed source offset in (# x #)
  created limits size initial edit = runST (newUnboxed limits size initial >>= finishUnboxed edit)
  edited source edit = runST (thawUnboxed source >>= finishUnboxed edit)
  {-# INLINE elementAt #-}
  {-# INLINE created #-}
  {-# INLINE edited #-}

finishUnboxed :: Unboxed e => Edit e -> STUArray s i e -> ST s (UArray i e)
finishUnboxed edit = \target -> edit (readUnboxed target) (writeUnboxed target) >> unsafeFreezeUnboxed target
{-# INLINE finishUnboxed #-}

instance (Ix i, Eq e, IArray UArray e) => Eq (UArray i e) where
  first == second
    | numElements first == 0 = numElements second == 0
    | otherwise = bounds first == bounds second && and (elementwise (==) first second)

instance (Ix i, Ord e, IArray UArray e) => Ord (UArray i e) where
  compare first second
    | bounds first == bounds second = foldr (<>) EQ (elementwise compare first second)
    | otherwise = compare (assocs first) (assocs second)

elementwise :: (IArray a e, Ix i) => (e -> e -> r) -> a i e -> a i e -> [r]
elementwise f first second = [f (unsafeAt first offset) (unsafeAt second offset) | offset <- [0 .. numElements first - 1]]
{-# INLINE elementwise #-}

instance (Ix i, Show i, Show e, IArray UArray e) => Show (UArray i e) where
  showsPrec context source = showArray context (bounds source) (assocs source)

instance (Ix i, Read i, Read e, IArray UArray e) => Read (UArray i e) where
  readsPrec context text =
    [(listArray (low, high) (elems boxed), rest) | (boxed@(Array low high _ _), rest) <- readsPrec context text]

unsafeAt :: (IArray a e, Ix i) => a i e -> Int -> e
unsafeAt source offset = case elementAt source offset of (# x #) -> x
{-# INLINE unsafeAt #-}

offsetOf :: (IArray a e, Ix i) => a i e -> i -> Int
offsetOf source i = offsetIn (bounds source) (numElements source) i
{-# INLINE offsetOf #-}

(!) :: (IArray a e, Ix i) => a i e -> i -> e
source ! i = unsafeAt source (offsetOf source i)
{-# INLINE (!) #-}

array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array limits pairs = created limits size Nothing (\_ write -> mapM_ (\(i, x) -> (write $! offsetIn limits size i) x) pairs)
  where
    !size = sizeFor limits
{-# INLINE array #-}

listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray limits list = let !size = sizeFor limits in created limits size Nothing (\_ write -> writeList size write list)
{-# INLINE listArray #-}

accumArray :: (IArray a e, Ix i) => (e -> x -> e) -> e -> (i, i) -> [(i, x)] -> a i e
accumArray add initial limits pairs = created limits size (Just initial) (accumulate add (offsetIn limits size) pairs)
  where
    !size = sizeFor limits
{-# INLINE accumArray #-}

accum :: (IArray a e, Ix i) => (e -> x -> e) -> a i e -> [(i, x)] -> a i e
accum add source pairs = edited source (accumulate add (offsetOf source) pairs)
{-# INLINE accum #-}

accumulate :: (e -> x -> e) -> (i -> Int) -> [(i, x)] -> (Int -> ST s e) -> (Int -> e -> ST s ()) -> ST s ()
accumulate add locate pairs fetch write =
  mapM_ (\(i, x) -> let !offset = locate i in fetch offset >>= \old -> write offset $! add old x) pairs
{-# INLINE accumulate #-}

(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
source // pairs = edited source (\_ write -> mapM_ (\(i, x) -> (write $! offsetOf source i) x) pairs)
{-# INLINE (//) #-}

indices :: (IArray a e, Ix i) => a i e -> [i]
indices source = range (bounds source)
{-# INLINE indices #-}

elems :: (IArray a e, Ix i) => a i e -> [e]
elems !source = build (\cons nil ->
  let go offset
        | offset == numElements source = nil
        | otherwise = case elementAt source offset of (# x #) -> cons x (go (offset + 1))
  in go 0)
{-# INLINE elems #-}

assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs !source = build (\cons nil ->
  foldr (\i rest -> case elementAt source (offsetOf source i) of (# x #) -> cons (i, x) rest) nil (indices source))
{-# INLINE assocs #-}

amap :: (IArray a x, IArray a e, Ix i) => (x -> e) -> a i x -> a i e
amap f source = listArray (bounds source) (map f (elems source))
{-# INLINE amap #-}

ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap limits f source = listArray limits [source ! f i | i <- range limits]
