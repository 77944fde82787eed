{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}

-- | An environment, output and a state in one lazy transformer.
module Control.Monad.RWS
  ( RWST (..), evalRWST, execRWST, mapRWST, withRWST, RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS
  , module Control.Monad, module Control.Monad.Fix, module Control.Monad.Trans, module Control.Monad.Reader.Class
  , module Control.Monad.State.Class, module Control.Monad.Writer.Class, module Data.Monoid
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Error.Class
import Control.Monad.Fix
import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Writer.Class
import Data.Functor.Identity
import Data.Monoid

newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}

type RWS r w s = RWST r w s Identity

instance Functor m => Functor (RWST r w s m) where
  fmap f = mapRWST (fmap (\ ~(x, s, output) -> (f x, s, output)))

instance (Monoid w, Monad m) => Applicative (RWST r w s m) where
  pure x = RWST (\_ s -> return (x, s, mempty))
  (<*>) = ap

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  action >>= continue = RWST $ \r s -> do
    ~(x, middle, early) <- runRWST action r s
    ~(y, final, late) <- runRWST (continue x) r middle
    return (y, final, early <> late)

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail message = lift (fail message)

instance (Monoid w, MonadPlus m) => Alternative (RWST r w s m) where
  empty = lift mzero
  first <|> second = RWST (\r s -> runRWST first r s `mplus` runRWST second r s)

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

instance Monoid w => MonadTrans (RWST r w s) where
  lift action = RWST (\_ s -> action >>= \x -> return (x, s, mempty))

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO action = lift (liftIO action)

instance (Monoid w, Monad m) => MonadReader r (RWST r w s m) where
  ask = RWST (\r s -> return (r, s, mempty))
  local change = withRWST (\r s -> (change r, s))

instance (Monoid w, Monad m) => MonadState s (RWST r w s m) where
  state step = RWST (\_ s -> let (x, next) = step s in return (x, next, mempty))

instance (Monoid w, Monad m) => MonadWriter w (RWST r w s m) where
  tell output = RWST (\_ s -> return ((), s, output))
  listen = mapRWST (fmap (\ ~(x, s, output) -> ((x, output), s, output)))
  pass = mapRWST (fmap (\ ~((x, edit), s, output) -> (x, s, edit output)))

instance (Monoid w, MonadError e m) => MonadError e (RWST r w s m) where
  throwError problem = lift (throwError problem)
  catchError action handler = RWST (\r s -> runRWST action r s `catchError` \problem -> runRWST (handler problem) r s)

evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST action r s = (\ ~(x, _, output) -> (x, output)) <$> runRWST action r s

execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST action r s = (\ ~(_, final, output) -> (final, output)) <$> runRWST action r s

mapRWST :: (m (a, s, w) -> n (b, s, v)) -> RWST r w s m a -> RWST r v s n b
mapRWST f action = RWST (\r s -> f (runRWST action r s))

withRWST :: (outer -> s -> (r, s)) -> RWST r w s m a -> RWST outer w s m a
withRWST change action = RWST (\r s -> uncurry (runRWST action) (change r s))

rws :: Monoid w => (r -> s -> (a, s, w)) -> RWS r w s a
rws step = RWST (\r s -> Identity (step r s))

runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS action r s = runIdentity (runRWST action r s)

evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS action r s = runIdentity (evalRWST action r s)

execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS action r s = runIdentity (execRWST action r s)

mapRWS :: ((a, s, w) -> (b, s, v)) -> RWS r w s a -> RWS r v s b
mapRWS f = mapRWST (fmap f)

withRWS :: (outer -> s -> (r, s)) -> RWS r w s a -> RWS outer w s a
withRWS = withRWST
