{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | Mutable bytes, and the system calls on them, with boxed types. Nothing here is checked.
module Whittle.IO.Bytes where

import GHC.Prim
import Whittle.Pure
import Whittle.Types

data Bytes = Bytes (MutableByteArray# RealWorld)

type World = State# RealWorld

effect :: (World -> World) -> IO ()
effect change = IO (\s -> case change s of s1 -> (# s1, () #))
{-# INLINE effect #-}

givingInt :: (World -> (# World, Int# #)) -> IO Int
givingInt action = IO (\s -> case action s of (# s1, result #) -> (# s1, I# result #))
{-# INLINE givingInt #-}

-- | A copy of what a primop gives.
givingBytes :: (World -> (# World, ByteArray# #)) -> IO Bytes
givingBytes action = IO (\s -> case action s of
  (# s1, source #) -> case newByteArray# (sizeofByteArray# source) s1 of
    (# s2, copy #) -> case copyByteArray# source 0# copy 0# (sizeofByteArray# source) s2 of s3 -> (# s3, Bytes copy #))

newBytes :: Int -> IO Bytes
newBytes (I# size) = IO (\s -> case newByteArray# size s of (# s1, bytes #) -> (# s1, Bytes bytes #))

sizeOfBytes :: Bytes -> Int
sizeOfBytes (Bytes bytes) = I# (sizeofMutableByteArray# bytes)

sameBytes :: Bytes -> Bytes -> Bool
sameBytes (Bytes first) (Bytes second) = isTrue# (sameMutableByteArray# first second)

readByte, readSlot :: Bytes -> Int -> IO Int
readByte (Bytes bytes) (I# at) = IO (\s -> case readWord8Array# bytes at s of (# s1, byte #) -> (# s1, I# (word2Int# byte) #))
readSlot (Bytes bytes) (I# at) = givingInt (\s -> readIntArray# bytes at s)

writeByte, writeSlot :: Bytes -> Int -> Int -> IO ()
writeByte (Bytes bytes) (I# at) (I# byte) = effect (\s -> writeInt8Array# bytes at byte s)
writeSlot (Bytes bytes) (I# at) (I# value) = effect (\s -> writeIntArray# bytes at value s)

-- | The source and its offset, the destination and its offset, and a count.
copyBytes :: Bytes -> Int -> Bytes -> Int -> Int -> IO ()
copyBytes (Bytes source) (I# from) (Bytes destination) (I# to) (I# count) =
  effect (\s -> copyMutableByteArray# source from destination to count s)

-- Each system call gives a negated errno when it fails. The table of primops describes their arguments.

systemOpen :: Bytes -> Int -> IO Int
systemOpen (Bytes path) (I# mode) = givingInt (\s -> case unsafeFreezeByteArray# path s of
  (# s1, frozen #) -> openFile# frozen mode s1)

systemRead, systemWrite :: Int -> Bytes -> Int -> Int -> IO Int
systemRead (I# file) (Bytes bytes) (I# at) (I# count) = givingInt (\s -> readFile# file bytes at count s)
systemWrite (I# file) (Bytes bytes) (I# at) (I# count) = givingInt (\s -> writeFile# file bytes at count s)

systemSeek :: Int -> Int -> Int -> IO Int
systemSeek (I# file) (I# offset) (I# origin) = givingInt (\s -> seekFile# file offset origin s)

systemTruncate :: Int -> Int -> IO Int
systemTruncate (I# file) (I# size) = givingInt (\s -> truncateFile# file size s)

systemClose, systemIsTerminal, systemClock :: Int -> IO Int
systemClose (I# file) = givingInt (\s -> closeFile# file s)
systemIsTerminal (I# file) = givingInt (\s -> isTerminal# file s)
systemClock (I# clock) = givingInt (\s -> readClock# clock s)

systemExit :: Int -> IO ()
systemExit (I# status) = effect (\s -> exitProgram# status s)
