{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples, RankNTypes #-}

-- | State threads, their variables, and the ways between them and `IO`.
module Whittle.ST where

import GHC.Prim
import Whittle.Magic
import Whittle.Monad
import Whittle.Pure
import Whittle.Types

newtype ST s a = ST (STRep s a)

type STRep s a = State# s -> (# State# s, a #)

unST :: ST s a -> State# s -> (# State# s, a #)
unST (ST action) = action
{-# INLINE unST #-}

instance Functor (ST s) where
  fmap f action = action >>= \x -> pure (f x)
  {-# INLINE fmap #-}

instance Applicative (ST s) where
  pure x = ST (\s -> (# s, x #))
  first <*> second = liftA2 id first second
  liftA2 f first second = first >>= \x -> second >>= \y -> pure (f x y)
  first *> second = first >> second
  {-# INLINE pure #-}
  {-# INLINE (<*>) #-}
  {-# INLINE liftA2 #-}
  {-# INLINE (*>) #-}

instance Monad (ST s) where
  ST action >>= next = ST (\s -> case action s of (# s1, x #) -> unST (next x) s1)
  ST action >> next = ST (\s -> case action s of (# s1, _ #) -> unST next s1)
  {-# INLINE (>>=) #-}
  {-# INLINE (>>) #-}

instance MonadFail (ST s) where
  fail message = error message

instance Semigroup a => Semigroup (ST s a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (ST s a) where
  mempty = pure mempty

instance Show (ST s a) where
  show _ = "<<ST action>>"

runST :: (forall s. ST s a) -> a
runST action = case runRW# (\s -> unST action s) of (# _, result #) -> result
{-# INLINE runST #-}

stToIO :: ST RealWorld a -> IO a
stToIO (ST action) = IO action

ioToST :: IO a -> ST RealWorld a
ioToST (IO action) = ST action

unsafeIOToST :: IO a -> ST s a
unsafeIOToST action = unsafeCoerce action

unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO action = unsafeCoerce action

-- | `lazy` keeps a caller's demand for the result from running ahead of the action's effects.
unsafePerformIO, unsafeDupablePerformIO :: IO a -> a
unsafePerformIO action = case runRW# (\s -> unIO action s) of (# _, result #) -> lazy result
unsafeDupablePerformIO action = unsafePerformIO action

-- | Puts the action off until its result is needed.
unsafeInterleaveST :: ST s a -> ST s a
unsafeInterleaveST action = ST (\s -> (# s, case unST action s of (# _, result #) -> result #))
{-# NOINLINE unsafeInterleaveST #-}

unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO action = stToIO (unsafeInterleaveST (ioToST action))

data STRef s a = STRef (MutVar# s a)

instance Eq (STRef s a) where
  STRef first == STRef second = isTrue# (sameMutVar# first second)

newSTRef :: a -> ST s (STRef s a)
newSTRef value = ST (\s -> case newMutVar# value s of (# s1, variable #) -> (# s1, STRef variable #))

readSTRef :: STRef s a -> ST s a
readSTRef (STRef variable) = ST (\s -> readMutVar# variable s)

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef variable) value = ST (\s -> case writeMutVar# variable value s of s1 -> (# s1, () #))

newtype IORef a = IORef (STRef RealWorld a)
  deriving Eq

newIORef :: a -> IO (IORef a)
newIORef value = fmap IORef (stToIO (newSTRef value))

readIORef :: IORef a -> IO a
readIORef (IORef reference) = stToIO (readSTRef reference)

writeIORef :: IORef a -> a -> IO ()
writeIORef (IORef reference) value = stToIO (writeSTRef reference value)

fixST :: (a -> ST s a) -> ST s a
fixST body = do
  slot <- newSTRef (error "fixST: the result is needed before it exists")
  result <- unsafeInterleaveST (readSTRef slot) >>= body
  result <$ writeSTRef slot result

fixIO :: (a -> IO a) -> IO a
fixIO body = stToIO (fixST (\result -> ioToST (body result)))
