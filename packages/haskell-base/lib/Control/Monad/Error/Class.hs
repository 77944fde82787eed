{-# LANGUAGE CPP, FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}

-- | Monads with errors that can be caught.
module Control.Monad.Error.Class (MonadError (..), liftEither) where

import Control.Exception
#include "../../../Whittle/transformer-imports.inc"

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither = either throwError return

instance MonadError IOException IO where
  throwError = ioError
  catchError = catch

instance MonadError () Maybe where
  throwError _ = Nothing
  catchError action handler = maybe (handler ()) Just action

instance MonadError e (Either e) where
  throwError = Left
  catchError action handler = either handler Right action

instance Monad m => MonadError e (ExceptT e m) where
  throwError = Except.throwE
  catchError = Except.catchE

#define LIFTED(liftCatch) throwError problem = lift (throwError problem); catchError = liftCatch catchError

instance MonadError e m => MonadError e (MaybeT m) where LIFTED(Maybe.liftCatch)
instance MonadError e m => MonadError e (ReaderT r m) where LIFTED(Reader.liftCatch)
instance MonadError e m => MonadError e (LazyState.StateT s m) where LIFTED(LazyState.liftCatch)
instance MonadError e m => MonadError e (StrictState.StateT s m) where LIFTED(StrictState.liftCatch)
instance (Monoid w, MonadError e m) => MonadError e (LazyWriter.WriterT w m) where LIFTED(LazyWriter.liftCatch)
instance (Monoid w, MonadError e m) => MonadError e (StrictWriter.WriterT w m) where LIFTED(StrictWriter.liftCatch)
