{-# LANGUAGE CPP, FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}

-- | Monads with a state.
module Control.Monad.State.Class (MonadState (..), modify, modify', gets) where

#include "../../../Whittle/transformer-imports.inc"

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
  state :: (s -> (a, s)) -> m a
  get = state (\s -> (s, s))
  put s = state (\_ -> ((), s))
  state step = get >>= \s -> let (x, next) = step s in put next >> return x
  {-# MINIMAL state | get, put #-}

modify, modify' :: MonadState s m => (s -> s) -> m ()
modify change = state (\s -> ((), change s))
modify' change = get >>= \s -> put $! change s
{-# INLINE modify #-}
{-# INLINE modify' #-}

gets :: MonadState s m => (s -> a) -> m a
gets part = get >>= \s -> return (part s)
{-# INLINE gets #-}

instance Monad m => MonadState s (LazyState.StateT s m) where
  get = LazyState.get
  put = LazyState.put
  state = LazyState.state

instance Monad m => MonadState s (StrictState.StateT s m) where
  get = StrictState.get
  put = StrictState.put
  state = StrictState.state

#define LIFTED get = lift get; put s = lift (put s); state step = lift (state step)

instance MonadState s m => MonadState s (ExceptT e m) where LIFTED
instance MonadState s m => MonadState s (MaybeT m) where LIFTED
instance MonadState s m => MonadState s (ReaderT r m) where LIFTED
instance (Monoid w, MonadState s m) => MonadState s (LazyWriter.WriterT w m) where LIFTED
instance (Monoid w, MonadState s m) => MonadState s (StrictWriter.WriterT w m) where LIFTED
