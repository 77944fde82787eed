-- | An environment that every step can read.
module Control.Monad.Trans.Reader where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Data.Functor.Identity

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

type Reader r = ReaderT r Identity

instance Functor m => Functor (ReaderT r m) where
  fmap f action = mapReaderT (fmap f) action
  {-# INLINE fmap #-}

instance Applicative m => Applicative (ReaderT r m) where
  pure x = ReaderT (\_ -> pure x)
  first <*> second = ReaderT (\r -> runReaderT first r <*> runReaderT second r)
  liftA2 f first second = ReaderT (\r -> liftA2 f (runReaderT first r) (runReaderT second r))
  first *> second = ReaderT (\r -> runReaderT first r *> runReaderT second r)
  {-# INLINE pure #-}
  {-# INLINE (<*>) #-}
  {-# INLINE liftA2 #-}
  {-# INLINE (*>) #-}

instance Monad m => Monad (ReaderT r m) where
  action >>= continue = ReaderT (\r -> runReaderT action r >>= \x -> runReaderT (continue x) r)
  return x = ReaderT (\_ -> return x)
  {-# INLINE (>>=) #-}
  {-# INLINE return #-}

instance MonadFail m => MonadFail (ReaderT r m) where
  fail message = lift (fail message)

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (\_ -> empty)
  first <|> second = ReaderT (\r -> runReaderT first r <|> runReaderT second r)

instance MonadPlus m => MonadPlus (ReaderT r m)

instance MonadFix m => MonadFix (ReaderT r m) where
  mfix body = ReaderT (\r -> mfix (\x -> runReaderT (body x) r))

instance MonadTrans (ReaderT r) where
  lift action = ReaderT (\_ -> action)
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO action = lift (liftIO action)
  {-# INLINE liftIO #-}

reader, asks :: Monad m => (r -> a) -> ReaderT r m a
reader part = ReaderT (\r -> return (part r))
asks part = reader part
{-# INLINE reader #-}
{-# INLINE asks #-}

ask :: Monad m => ReaderT r m r
ask = ReaderT return
{-# INLINE ask #-}

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local change action = withReaderT change action

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f action = ReaderT (f . runReaderT action)

withReaderT :: (outer -> r) -> ReaderT r m a -> ReaderT outer m a
withReaderT change action = ReaderT (runReaderT action . change)

runReader :: Reader r a -> r -> a
runReader action r = runIdentity (runReaderT action r)

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

withReader :: (outer -> r) -> Reader r a -> Reader outer a
withReader = withReaderT

liftCatch :: (m a -> (e -> m a) -> m a) -> ReaderT r m a -> (e -> ReaderT r m a) -> ReaderT r m a
liftCatch catch action handler = ReaderT (\r -> catch (runReaderT action r) (\problem -> runReaderT (handler problem) r))
