{-# LANGUAGE CPP, FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}

-- | Monads that gather output.
module Control.Monad.Writer.Class (MonadWriter (..), listens, censor) where

#include "../../../Whittle/transformer-imports.inc"

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  writer ~(x, output) = tell output >> return x
  tell output = writer ((), output)
  {-# MINIMAL (writer | tell), listen, pass #-}

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens part action = listen action >>= \ ~(x, output) -> return (x, part output)

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor edit action = pass (action >>= \x -> return (x, edit))

instance Monoid w => MonadWriter w ((,) w) where
  writer ~(x, output) = (output, x)
  listen ~(output, x) = (output, (x, output))
  pass ~(output, (x, edit)) = (edit output, x)

instance (Monoid w, Monad m) => MonadWriter w (LazyWriter.WriterT w m) where
  writer = LazyWriter.writer
  tell = LazyWriter.tell
  listen = LazyWriter.listen
  pass = LazyWriter.pass

instance (Monoid w, Monad m) => MonadWriter w (StrictWriter.WriterT w m) where
  writer = StrictWriter.writer
  tell = StrictWriter.tell
  listen = StrictWriter.listen
  pass = StrictWriter.pass

#define LIFTED(liftListen, liftPass) tell output = lift (tell output); listen = liftListen listen; pass = liftPass pass

instance MonadWriter w m => MonadWriter w (ExceptT e m) where LIFTED(Except.liftListen, Except.liftPass)
instance MonadWriter w m => MonadWriter w (MaybeT m) where LIFTED(Maybe.liftListen, Maybe.liftPass)
instance MonadWriter w m => MonadWriter w (ReaderT r m) where LIFTED(Reader.mapReaderT, Reader.mapReaderT)
instance MonadWriter w m => MonadWriter w (LazyState.StateT s m) where LIFTED(LazyState.liftListen, LazyState.liftPass)
instance MonadWriter w m => MonadWriter w (StrictState.StateT s m) where
  LIFTED(StrictState.liftListen, StrictState.liftPass)
