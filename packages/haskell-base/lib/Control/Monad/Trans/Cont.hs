{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}

-- | Steps that are given the rest of the computation.
module Control.Monad.Trans.Cont where

import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Control.Monad.Trans
import Data.Functor.Identity

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

type Cont r = ContT r Identity

instance Functor (ContT r m) where
  fmap f action = ContT (\rest -> runContT action (rest . f))

instance Applicative (ContT r m) where
  pure x = ContT (\rest -> rest x)
  first <*> second = first >>= \f -> fmap f second
  first *> second = first >>= \_ -> second

instance Monad (ContT r m) where
  action >>= continue = ContT (\rest -> runContT action (\x -> runContT (continue x) rest))

instance MonadFail m => MonadFail (ContT r m) where
  fail message = ContT (\_ -> fail message)

instance MonadTrans (ContT r) where
  lift action = ContT (action >>=)

instance MonadIO m => MonadIO (ContT r m) where
  liftIO action = lift (liftIO action)

instance MonadState s m => MonadState s (ContT r m) where
  get = lift get
  put s = lift (put s)

instance MonadReader e m => MonadReader e (ContT r m) where
  ask = lift ask
  local change action = ContT (\rest -> ask >>= \outer -> local change (runContT action (local (const outer) . rest)))

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC body = ContT (\rest -> runContT (body (\x -> ContT (\_ -> rest x))) rest)

evalContT :: Monad m => ContT r m r -> m r
evalContT action = runContT action return

mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT f action = ContT (f . runContT action)

withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT f action = ContT (runContT action . f)

resetT :: Monad m => ContT r m r -> ContT outer m r
resetT = lift . evalContT

shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT body = ContT (evalContT . body)

cont :: ((a -> r) -> r) -> Cont r a
cont body = ContT (\rest -> Identity (body (runIdentity . rest)))

runCont :: Cont r a -> (a -> r) -> r
runCont action rest = runIdentity (runContT action (Identity . rest))

evalCont :: Cont r r -> r
evalCont action = runCont action id

mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont f = mapContT (fmap f)

withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont f action = cont (runCont action . f)

reset :: Cont r r -> Cont outer r
reset = resetT

shift :: ((a -> r) -> Cont r r) -> Cont r a
shift body = cont (evalCont . body)
