-- | Steps that may end the computation with an error.
module Control.Monad.Trans.Except where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Data.Functor.Identity

newtype ExceptT e m a = ExceptT (m (Either e a))

type Except e = ExceptT e Identity

instance Functor m => Functor (ExceptT e m) where
  fmap f action = mapExceptT (fmap (fmap f)) action
  {-# INLINE fmap #-}

instance Foldable m => Foldable (ExceptT e m) where
  foldMap f action = foldMap (foldMap f) (runExceptT action)

instance Traversable m => Traversable (ExceptT e m) where
  traverse f action = ExceptT <$> traverse (traverse f) (runExceptT action)

instance Monad m => Applicative (ExceptT e m) where
  pure x = ExceptT (return (Right x))
  first <*> second = ap first second
  liftA2 f first second = liftM2 f first second
  first *> second = first >>= \_ -> second
  {-# INLINE pure #-}
  {-# INLINE (<*>) #-}
  {-# INLINE liftA2 #-}
  {-# INLINE (*>) #-}

instance Monad m => Monad (ExceptT e m) where
  action >>= continue = ExceptT (runExceptT action >>= either (return . Left) (runExceptT . continue))
  return x = pure x
  {-# INLINE (>>=) #-}
  {-# INLINE return #-}

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  first <|> second = first `catchE` \problem -> withExceptT (problem <>) second

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix body = ExceptT (mfix (runExceptT . body . either (\_ -> error "mfix (ExceptT): Left") id))

instance MonadTrans (ExceptT e) where
  lift action = ExceptT (liftM Right action)
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO action = lift (liftIO action)
  {-# INLINE liftIO #-}

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT action) = action

except :: Monad m => Either e a -> ExceptT e m a
except outcome = ExceptT (return outcome)

throwE :: Monad m => e -> ExceptT e m a
throwE problem = except (Left problem)
{-# INLINE throwE #-}

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT other m a) -> ExceptT other m a
catchE action handler = ExceptT (runExceptT action >>= either (runExceptT . handler) (return . Right))
{-# INLINE catchE #-}

mapExceptT :: (m (Either e a) -> n (Either other b)) -> ExceptT e m a -> ExceptT other n b
mapExceptT f action = ExceptT (f (runExceptT action))

withExceptT :: Functor m => (e -> other) -> ExceptT e m a -> ExceptT other m a
withExceptT change = mapExceptT (fmap (either (Left . change) Right))

runExcept :: Except e a -> Either e a
runExcept action = runIdentity (runExceptT action)

mapExcept :: (Either e a -> Either other b) -> Except e a -> Except other b
mapExcept f = mapExceptT (fmap f)

withExcept :: (e -> other) -> Except e a -> Except other a
withExcept = withExceptT

liftListen :: Monad m => (m (Either e a) -> m (Either e a, w)) -> ExceptT e m a -> ExceptT e m (a, w)
liftListen listen = mapExceptT (liftM (\(outcome, output) -> fmap (\x -> (x, output)) outcome) . listen)

liftPass :: Monad m => (m (Either e a, w -> w) -> m (Either e a)) -> ExceptT e m (a, w -> w) -> ExceptT e m a
liftPass pass = mapExceptT (pass . liftM (\outcome -> (fmap fst outcome, either (const id) snd outcome)))
