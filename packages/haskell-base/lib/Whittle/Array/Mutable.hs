{-# LANGUAGE BangPatterns, FlexibleContexts, FlexibleInstances, MultiParamTypeClasses, RankNTypes #-}

-- | One interface for mutable arrays, boxed and unboxed, in `ST` and `IO`.
module Whittle.Array.Mutable where

import GHC.Prim (RealWorld)
import Whittle.Array.Boxed
import Whittle.Array.Immutable
import Whittle.Array.Unboxed
import Whittle.Ix
import Whittle.ST

newtype IOArray i e = IOArray (STArray RealWorld i e) deriving Eq
newtype IOUArray i e = IOUArray (STUArray RealWorld i e) deriving Eq

class Monad m => MArray a e m where
  getBounds :: Ix i => a i e -> m (i, i)
  getNumElements :: Ix i => a i e -> m Int
  newArray :: Ix i => (i, i) -> e -> m (a i e)
  newArray_, unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)
  unsafeRead :: Ix i => a i e -> Int -> m e
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()
  newArray_ limits = newArray limits undefinedElement
  unsafeNewArray_ limits = newArray_ limits

instance MArray (STArray s) e (ST s) where
  getBounds (STArray low high _ _) = pure (low, high)
  getNumElements (STArray _ _ size _) = pure size
  newArray limits initial = newBoxed limits (sizeFor limits) initial
  unsafeRead source offset = readBoxed source offset
  unsafeWrite target offset value = writeBoxed target offset value
  {-# INLINE newArray #-}
  {-# INLINE unsafeRead #-}
  {-# INLINE unsafeWrite #-}

instance Unboxed e => MArray (STUArray s) e (ST s) where
  getBounds (STUArray low high _ _) = pure (low, high)
  getNumElements (STUArray _ _ size _) = pure size
  newArray limits initial = newUnboxed limits (sizeFor limits) (Just initial)
  newArray_ limits = newUnboxed limits (sizeFor limits) Nothing
  unsafeRead source offset = readUnboxed source offset
  unsafeWrite target offset value = writeUnboxed target offset value
  {-# INLINE getBounds #-}
  {-# INLINE getNumElements #-}
  {-# INLINE newArray #-}
  {-# INLINE newArray_ #-}
  {-# INLINE unsafeRead #-}
  {-# INLINE unsafeWrite #-}

instance MArray IOArray e IO where
  getBounds (IOArray source) = stToIO (getBounds source)
  getNumElements (IOArray source) = stToIO (getNumElements source)
  newArray limits initial = IOArray <$> stToIO (newArray limits initial)
  unsafeRead (IOArray source) offset = stToIO (readBoxed source offset)
  unsafeWrite (IOArray target) offset value = stToIO (writeBoxed target offset value)
  {-# INLINE newArray #-}
  {-# INLINE unsafeRead #-}
  {-# INLINE unsafeWrite #-}

instance Unboxed e => MArray IOUArray e IO where
  getBounds (IOUArray source) = stToIO (getBounds source)
  getNumElements (IOUArray source) = stToIO (getNumElements source)
  newArray limits initial = IOUArray <$> stToIO (newArray limits initial)
  newArray_ limits = IOUArray <$> stToIO (newArray_ limits)
  unsafeRead (IOUArray source) offset = stToIO (readUnboxed source offset)
  unsafeWrite (IOUArray target) offset value = stToIO (writeUnboxed target offset value)
  {-# INLINE getBounds #-}
  {-# INLINE getNumElements #-}
  {-# INLINE newArray #-}
  {-# INLINE newArray_ #-}
  {-# INLINE unsafeRead #-}
  {-# INLINE unsafeWrite #-}

withOffset :: (MArray a e m, Ix i) => a i e -> i -> (Int -> m r) -> m r
withOffset source i use = getBounds source >>= \limits -> getNumElements source >>= \size -> use $! offsetIn limits size i
{-# INLINE withOffset #-}

readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
readArray source i = withOffset source i (unsafeRead source)
{-# INLINE readArray #-}

writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeArray target i value = withOffset target i (\offset -> unsafeWrite target offset value)
{-# INLINE writeArray #-}

newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray limits list = do
  target <- newArray_ limits
  size <- getNumElements target
  target <$ writeList size (unsafeWrite target) list
{-# INLINE newListArray #-}

getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems source = getNumElements source >>= \size -> go (size - 1) []
  where
    go offset later = if offset < 0 then pure later else unsafeRead source offset >>= \x -> go (offset - 1) (x : later)

getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs source = getBounds source >>= \limits -> zip (range limits) <$> getElems source

mapArray :: (MArray a x m, MArray a e m, Ix i) => (x -> e) -> a i x -> m (a i e)
mapArray f source = do
  target <- getBounds source >>= newArray_
  size <- getNumElements source
  target <$ mapM_ (\offset -> unsafeRead source offset >>= unsafeWrite target offset . f) [0 .. size - 1]

mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
mapIndices limits f source = mapM (readArray source . f) (range limits) >>= newListArray limits

-- Between arrays of one layout, the rules below copy the whole at once, or for the unsafe forms share it.

freeze, unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freeze source = getBounds source >>= \limits -> getElems source >>= \list -> pure $! listArray limits list
unsafeFreeze source = freeze source
{-# NOINLINE [1] freeze #-}
{-# INLINE [1] unsafeFreeze #-}

thaw, unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thaw source = newListArray (bounds source) (elems source)
unsafeThaw source = thaw source
{-# NOINLINE [1] thaw #-}
{-# INLINE [1] unsafeThaw #-}

{-# RULES
"freeze/STArray" freeze = freezeBoxed
"freeze/STUArray" freeze = freezeUnboxed
"freeze/IOArray" freeze = \(IOArray source) -> stToIO (freezeBoxed source)
"freeze/IOUArray" freeze = \(IOUArray source) -> stToIO (freezeUnboxed source)
"unsafeFreeze/STArray" unsafeFreeze = unsafeFreezeBoxed
"unsafeFreeze/STUArray" unsafeFreeze = unsafeFreezeUnboxed
"unsafeFreeze/IOArray" unsafeFreeze = \(IOArray source) -> stToIO (unsafeFreezeBoxed source)
"unsafeFreeze/IOUArray" unsafeFreeze = \(IOUArray source) -> stToIO (unsafeFreezeUnboxed source)
"thaw/STArray" thaw = thawBoxed
"thaw/STUArray" thaw = thawUnboxed
"thaw/IOArray" thaw = \source -> IOArray <$> stToIO (thawBoxed source)
"thaw/IOUArray" thaw = \source -> IOUArray <$> stToIO (thawUnboxed source)
"unsafeThaw/STArray" unsafeThaw = unsafeThawBoxed
"unsafeThaw/IOArray" unsafeThaw = \source -> IOArray <$> stToIO (unsafeThawBoxed source)
  #-}

runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray action = runST (action >>= unsafeFreezeBoxed)
{-# INLINE runSTArray #-}

runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray action = runST (action >>= unsafeFreezeUnboxed)
{-# INLINE runSTUArray #-}
