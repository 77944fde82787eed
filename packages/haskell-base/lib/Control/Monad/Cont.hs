{-# LANGUAGE CPP #-}

-- | The continuation monad, with its class.
module Control.Monad.Cont
  ( MonadCont (..), module Control.Monad, module Control.Monad.Trans, module Control.Monad.Trans.Cont
  ) where

import Control.Monad
import Control.Monad.Trans
import Control.Monad.Trans.Cont (Cont, ContT (..), cont, mapCont, mapContT, runCont, withCont, withContT)
import qualified Control.Monad.Trans.Cont as Cont
#include "../../Whittle/transformer-imports.inc"

class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a

instance MonadCont (ContT r m) where
  callCC = Cont.callCC

instance MonadCont m => MonadCont (ExceptT e m) where
  callCC body = Except.ExceptT (callCC (\leave -> Except.runExceptT (body (Except.ExceptT . leave . Right))))

instance MonadCont m => MonadCont (MaybeT m) where
  callCC body = Maybe.MaybeT (callCC (\leave -> Maybe.runMaybeT (body (Maybe.MaybeT . leave . Just))))

instance MonadCont m => MonadCont (ReaderT r m) where
  callCC body = Reader.ReaderT (\r -> callCC (\leave -> Reader.runReaderT (body (lift . leave)) r))

-- A jump takes the state with it, and leaves behind the output since the `callCC`.
#define STATE(Make, run) \
  callCC body = Make (\s -> callCC (\leave -> run (body (\x -> Make (\now -> leave (x, now)))) s))
#define WRITER(Make, run) callCC body = Make (callCC (\leave -> run (body (\x -> Make (leave (x, mempty))))))

instance MonadCont m => MonadCont (LazyState.StateT s m) where STATE(LazyState.StateT, LazyState.runStateT)
instance MonadCont m => MonadCont (StrictState.StateT s m) where STATE(StrictState.StateT, StrictState.runStateT)

instance (Monoid w, MonadCont m) => MonadCont (LazyWriter.WriterT w m) where
  WRITER(LazyWriter.WriterT, LazyWriter.runWriterT)

instance (Monoid w, MonadCont m) => MonadCont (StrictWriter.WriterT w m) where
  WRITER(StrictWriter.WriterT, StrictWriter.runWriterT)
