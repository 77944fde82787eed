{-# LANGUAGE BangPatterns #-}

-- | Mutable variables in `IO`.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef', atomicModifyIORef, atomicModifyIORef'
  , atomicWriteIORef
  ) where

import Whittle.ST

modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef reference change = readIORef reference >>= \old -> writeIORef reference (change old)
modifyIORef' reference change = readIORef reference >>= \old -> writeIORef reference $! change old
{-# INLINE modifyIORef #-}
{-# INLINE modifyIORef' #-}

atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef reference change = readIORef reference >>= \old -> case change old of
  (new, result) -> result <$ writeIORef reference new
atomicModifyIORef' reference change = readIORef reference >>= \old -> case change old of
  (!new, result) -> writeIORef reference new >> (pure $! result)
{-# INLINE atomicModifyIORef #-}
{-# INLINE atomicModifyIORef' #-}

atomicWriteIORef :: IORef a -> a -> IO ()
atomicWriteIORef = writeIORef
