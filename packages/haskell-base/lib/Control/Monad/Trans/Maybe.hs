-- | Steps that may end the computation without a result.
module Control.Monad.Trans.Maybe where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Except (ExceptT (..), runExceptT)
import Data.Maybe

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

instance Functor m => Functor (MaybeT m) where
  fmap f action = mapMaybeT (fmap (fmap f)) action
  {-# INLINE fmap #-}

instance Foldable m => Foldable (MaybeT m) where
  foldMap f action = foldMap (foldMap f) (runMaybeT action)

instance Traversable m => Traversable (MaybeT m) where
  traverse f action = MaybeT <$> traverse (traverse f) (runMaybeT action)

instance Monad m => Applicative (MaybeT m) where
  pure x = MaybeT (return (Just x))
  first <*> second = ap first second
  first *> second = first >>= \_ -> second
  {-# INLINE pure #-}
  {-# INLINE (<*>) #-}
  {-# INLINE (*>) #-}

instance Monad m => Monad (MaybeT m) where
  action >>= continue = MaybeT (runMaybeT action >>= maybe (return Nothing) (runMaybeT . continue))
  {-# INLINE (>>=) #-}

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  first <|> second = MaybeT (runMaybeT first >>= \outcome -> if isJust outcome then return outcome else runMaybeT second)
  {-# INLINE (<|>) #-}

instance Monad m => MonadPlus (MaybeT m)

instance MonadFix m => MonadFix (MaybeT m) where
  mfix body = MaybeT (mfix (runMaybeT . body . fromJust))

instance MonadTrans MaybeT where
  lift action = MaybeT (liftM Just action)
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO action = lift (liftIO action)

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f action = MaybeT (f (runMaybeT action))

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT problem action = ExceptT (maybe (Left problem) Right <$> runMaybeT action)

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT action = MaybeT (either (const Nothing) Just <$> runExceptT action)

liftCatch :: (m (Maybe a) -> (e -> m (Maybe a)) -> m (Maybe a)) -> MaybeT m a -> (e -> MaybeT m a) -> MaybeT m a
liftCatch catch action handler = MaybeT (catch (runMaybeT action) (runMaybeT . handler))

liftListen :: Monad m => (m (Maybe a) -> m (Maybe a, w)) -> MaybeT m a -> MaybeT m (a, w)
liftListen listen = mapMaybeT (liftM (\(outcome, output) -> fmap (\x -> (x, output)) outcome) . listen)

liftPass :: Monad m => (m (Maybe a, w -> w) -> m (Maybe a)) -> MaybeT m (a, w -> w) -> MaybeT m a
liftPass pass = mapMaybeT (pass . liftM (\outcome -> (fmap fst outcome, maybe id snd outcome)))
