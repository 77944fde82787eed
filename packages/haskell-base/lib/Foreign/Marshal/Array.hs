{-# LANGUAGE BangPatterns #-}

-- | Arrays outside the heap. A function whose name ends in 0 allows for a marker after the last element.
module Foreign.Marshal.Array
  ( mallocArray, mallocArray0, callocArray, callocArray0, allocaArray, allocaArray0, reallocArray, reallocArray0
  , peekArray, peekArray0, pokeArray, pokeArray0, newArray, newArray0, withArray, withArray0, withArrayLen
  , withArrayLen0, copyArray, moveArray, lengthArray0, advancePtr
  ) where

import Foreign.Marshal.Alloc
import Foreign.Marshal.Utils
import Foreign.Ptr
import Foreign.Storable

-- | The bytes in so many of the elements that a pointer points to. It does not look at the pointer.
bytesFor :: Storable a => Ptr a -> Int -> Int
bytesFor pointer count = count * sizeOf (elementOf pointer)
  where
    elementOf :: Ptr b -> b
    elementOf _ = undefined

mallocArray, mallocArray0, callocArray, callocArray0 :: Storable a => Int -> IO (Ptr a)
mallocArray count = sized mallocBytes count nullPtr
mallocArray0 count = mallocArray (count + 1)
callocArray count = sized callocBytes count nullPtr
callocArray0 count = callocArray (count + 1)

sized :: Storable a => (Int -> IO (Ptr a)) -> Int -> Ptr a -> IO (Ptr a)
sized allocate count like = allocate (bytesFor like count)

allocaArray, allocaArray0 :: Storable a => Int -> (Ptr a -> IO b) -> IO b
allocaArray count use = allocaBytes (bytesFor (argumentOf use) count) use
  where
    argumentOf :: (c -> d) -> c
    argumentOf _ = undefined
allocaArray0 count = allocaArray (count + 1)

reallocArray, reallocArray0 :: Storable a => Ptr a -> Int -> IO (Ptr a)
reallocArray old count = reallocBytes old (bytesFor old count)
reallocArray0 old count = reallocArray old (count + 1)

peekArray :: Storable a => Int -> Ptr a -> IO [a]
peekArray count pointer = go (count - 1) []
  where
    go i later = if i < 0 then pure later else peekElemOff pointer i >>= \x -> go (i - 1) (x : later)

peekArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO [a]
peekArray0 marker pointer = lengthArray0 marker pointer >>= \count -> peekArray count pointer

pokeArray :: Storable a => Ptr a -> [a] -> IO ()
pokeArray pointer list = sequence_ (zipWith (pokeElemOff pointer) [0 ..] list)

pokeArray0 :: Storable a => a -> Ptr a -> [a] -> IO ()
pokeArray0 marker pointer list = pokeArray pointer (list ++ [marker])

newArray :: Storable a => [a] -> IO (Ptr a)
newArray list = mallocArray (length list) >>= \pointer -> pointer <$ pokeArray pointer list

newArray0 :: Storable a => a -> [a] -> IO (Ptr a)
newArray0 marker list = newArray (list ++ [marker])

withArray :: Storable a => [a] -> (Ptr a -> IO b) -> IO b
withArray list use = allocaArray (length list) (\pointer -> pokeArray pointer list >> use pointer)

withArray0 :: Storable a => a -> [a] -> (Ptr a -> IO b) -> IO b
withArray0 marker list = withArray (list ++ [marker])

withArrayLen :: Storable a => [a] -> (Int -> Ptr a -> IO b) -> IO b
withArrayLen list use = withArray list (use (length list))

withArrayLen0 :: Storable a => a -> [a] -> (Int -> Ptr a -> IO b) -> IO b
withArrayLen0 marker list use = withArray0 marker list (use (length list))

copyArray, moveArray :: Storable a => Ptr a -> Ptr a -> Int -> IO ()
copyArray = moveArray
moveArray destination source count = moveBytes destination source (bytesFor source count)

lengthArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO Int
lengthArray0 marker pointer = go 0
  where
    go !i = peekElemOff pointer i >>= \x -> if x == marker then pure i else go (i + 1)

advancePtr :: Storable a => Ptr a -> Int -> Ptr a
advancePtr pointer count = pointer `plusPtr` bytesFor pointer count
