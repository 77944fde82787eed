-- | Mutable variables in `ST`.
module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Whittle.ST

modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef reference change = readSTRef reference >>= \old -> writeSTRef reference (change old)
modifySTRef' reference change = readSTRef reference >>= \old -> writeSTRef reference $! change old
{-# INLINE modifySTRef #-}
{-# INLINE modifySTRef' #-}
