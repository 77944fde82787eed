{-# LANGUAGE CPP, FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}

-- | Monads with an environment.
module Control.Monad.Reader.Class (MonadReader (..), asks) where

#include "../../../Whittle/transformer-imports.inc"

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  ask = reader id
  reader part = ask >>= \r -> return (part r)
  {-# INLINE reader #-}
  {-# MINIMAL (ask | reader), local #-}

asks :: MonadReader r m => (r -> a) -> m a
asks part = reader part
{-# INLINE asks #-}

instance MonadReader r ((->) r) where
  reader part = part
  local change action = action . change

instance Monad m => MonadReader r (ReaderT r m) where
  ask = Reader.ask
  local = Reader.local
  reader = Reader.reader

#define LIFTED(inside) ask = lift ask; local change = inside (local change)

instance MonadReader r m => MonadReader r (ExceptT e m) where LIFTED(Except.mapExceptT)
instance MonadReader r m => MonadReader r (MaybeT m) where LIFTED(Maybe.mapMaybeT)
instance MonadReader r m => MonadReader r (LazyState.StateT s m) where LIFTED(LazyState.mapStateT)
instance MonadReader r m => MonadReader r (StrictState.StateT s m) where LIFTED(StrictState.mapStateT)
instance (Monoid w, MonadReader r m) => MonadReader r (LazyWriter.WriterT w m) where LIFTED(LazyWriter.mapWriterT)
instance (Monoid w, MonadReader r m) => MonadReader r (StrictWriter.WriterT w m) where LIFTED(StrictWriter.mapWriterT)
