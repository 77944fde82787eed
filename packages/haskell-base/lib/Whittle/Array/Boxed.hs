{-# LANGUAGE BangPatterns, MagicHash, UnboxedTuples, RoleAnnotations #-}

-- | Arrays of any values. An offset counts from 0, and nothing here checks one.
module Whittle.Array.Boxed where

import GHC.Prim
import Whittle.Build (build)
import Whittle.Foldable (Foldable (..))
import Whittle.Ix
import Whittle.Magic (oneShot)
import Whittle.Monad
import Whittle.Read
import Whittle.ST
import Whittle.Show
import Whittle.Types

-- | The bounds, the size, and the elements.
data Array i e = Array !i !i !Int (Array# e)
data STArray s i e = STArray !i !i !Int (MutableArray# s e)

type role Array nominal representational
type role STArray nominal nominal representational

instance Eq (STArray s i e) where
  STArray _ _ _ first == STArray _ _ _ second = isTrue# (sameMutableArray# first second)

-- | The size for these bounds. Its limit keeps a size in bytes from wrapping round.
sizeFor :: Ix i => (i, i) -> Int
sizeFor bounds = let size = rangeSize bounds in if size >= 0 && size < 0x10000000000000 then size else badSize
{-# INLINE sizeFor #-}

badSize, undefinedElement :: a
badSize = error "Array: the size is negative or too large"
undefinedElement = error "(Array.!): undefined array element"
{-# NOINLINE badSize #-}
{-# NOINLINE undefinedElement #-}

newBoxed :: (i, i) -> Int -> e -> ST s (STArray s i e)
newBoxed (low, high) size@(I# count) initial = ST (\s -> case newArray# count initial s of
  (# s1, elements #) -> (# s1, STArray low high size elements #))
{-# INLINE newBoxed #-}

readBoxed :: STArray s i e -> Int -> ST s e
readBoxed (STArray _ _ _ elements) (I# offset) = ST (\s -> readArray# elements offset s)
{-# INLINE readBoxed #-}

writeBoxed :: STArray s i e -> Int -> e -> ST s ()
writeBoxed (STArray _ _ _ elements) (I# offset) value = ST (\s -> case writeArray# elements offset value s of s1 -> (# s1, () #))
{-# INLINE writeBoxed #-}

indexBoxed :: Array i e -> Int -> (# e #)
indexBoxed (Array _ _ _ elements) (I# offset) = indexArray# elements offset
{-# INLINE indexBoxed #-}

-- | These two share the elements with their argument.
unsafeFreezeBoxed :: STArray s i e -> ST s (Array i e)
unsafeFreezeBoxed (STArray low high size elements) = ST (\s -> case unsafeFreezeArray# elements s of
  (# s1, frozen #) -> (# s1, Array low high size frozen #))
{-# INLINE unsafeFreezeBoxed #-}

unsafeThawBoxed :: Array i e -> ST s (STArray s i e)
unsafeThawBoxed (Array low high size elements) = ST (\s -> case unsafeThawArray# elements s of
  (# s1, thawed #) -> (# s1, STArray low high size thawed #))

freezeBoxed :: STArray s i e -> ST s (Array i e)
freezeBoxed (STArray low high size@(I# count) source) = do
  copy@(STArray _ _ _ elements) <- newBoxed (low, high) size undefinedElement
  ST (\s -> case copyMutableArray# source 0# elements 0# count s of s1 -> unST (unsafeFreezeBoxed copy) s1)

thawBoxed :: Array i e -> ST s (STArray s i e)
thawBoxed (Array low high size@(I# count) source) = do
  copy@(STArray _ _ _ elements) <- newBoxed (low, high) size undefinedElement
  ST (\s -> case copyArray# source 0# elements 0# count s of s1 -> (# s1, copy #))

-- | Writes the start of a list at the offsets below a size, and looks no further into the list.
writeList :: Monad m => Int -> (Int -> e -> m ()) -> [e] -> m ()
writeList size write list = when (size > 0) (foldr step (\ !_ -> pure ()) list 0)
  where
    step x continue = oneShot (\ !offset -> write offset x >> when (offset + 1 < size) (continue (offset + 1)))
{-# INLINE writeList #-}

-- | An array of the same shape, with other elements.
refilled :: Array i a -> [b] -> Array i b
refilled (Array low high size _) list = runST (do
  target <- newBoxed (low, high) size undefinedElement
  writeList size (writeBoxed target) list
  unsafeFreezeBoxed target)
{-# INLINE refilled #-}

instance Functor (Array i) where
  fmap f array = refilled array (map f (toList array))

instance Foldable (Array i) where
  foldr step end array = go 0
    where
      go offset = if offset == length array then end else case indexBoxed array offset of (# x #) -> step x (go (offset + 1))
  foldl' step start array = foldl' step start (toList array)
  toList array = build (\cons nil -> foldr cons nil array)
  length (Array _ _ size _) = size
  null array = length array == 0
  {-# INLINE foldr #-}
  {-# INLINE foldl' #-}
  {-# INLINE toList #-}

instance Ix i => Traversable (Array i) where
  traverse f array = fmap (refilled array) (traverse f (toList array))

instance (Ix i, Eq e) => Eq (Array i e) where
  first@(Array low high size _) == second@(Array low' high' size' _)
    | size == 0 = size' == 0
    | otherwise = low == low' && high == high' && toList first == toList second

instance (Ix i, Ord e) => Ord (Array i e) where
  compare first second = compare (associations first) (associations second)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec context array@(Array low high _ _) = showArray context (low, high) (associations array)

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readPrec = readAlternatives [readPrefix "array" (readArgument (readArgument (readStart fromAssociations)))]
    where
      fromAssociations :: Ix i => (i, i) -> [(i, e)] -> Array i e
      fromAssociations bounds pairs = runST (do
        let size = sizeFor bounds
        target <- newBoxed bounds size undefinedElement
        mapM_ (\(i, x) -> writeBoxed target (offsetIn bounds size i) x) pairs
        unsafeFreezeBoxed target)

associations :: Ix i => Array i e -> [(i, e)]
associations array@(Array low high _ _) = zip (range (low, high)) (toList array)

showArray :: (Show i, Show e) => Int -> (i, i) -> [(i, e)] -> ShowS
showArray context bounds pairs = showPrefix (context + 1) "array" [shows bounds, shows pairs]
{-# NOINLINE showArray #-}
