-- The writer transformer. The including module defines PAIR(a, b) as a lazy or a strict pattern.

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Data.Functor.Identity

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

type Writer w = WriterT w Identity

instance Functor m => Functor (WriterT w m) where
  fmap f action = mapWriterT (fmap (\ PAIR(x, output) -> (f x, output))) action
  {-# INLINE fmap #-}

instance Foldable m => Foldable (WriterT w m) where
  foldMap f action = foldMap (f . fst) (runWriterT action)

instance Traversable m => Traversable (WriterT w m) where
  traverse f action = WriterT <$> traverse (\(x, output) -> (\y -> (y, output)) <$> f x) (runWriterT action)

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure x = WriterT (pure (x, mempty))
  first <*> second = WriterT (liftA2 (\ PAIR(f, early) PAIR(x, late) -> (f x, early <> late)) (runWriterT first) (runWriterT second))
  {-# INLINE pure #-}
  {-# INLINE (<*>) #-}

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  action >>= continue = WriterT (runWriterT action >>= \ PAIR(x, early) ->
    runWriterT (continue x) >>= \ PAIR(y, late) -> return (y, early <> late))
  {-# INLINE (>>=) #-}

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  first <|> second = WriterT (runWriterT first <|> runWriterT second)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix body = WriterT (mfix (runWriterT . body . fst))

instance Monoid w => MonadTrans (WriterT w) where
  lift action = WriterT (action >>= \x -> return (x, mempty))
  {-# INLINE lift #-}

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)

writer :: Monad m => (a, w) -> WriterT w m a
writer result = WriterT (return result)
{-# INLINE writer #-}

tell :: Monad m => w -> WriterT w m ()
tell output = writer ((), output)
{-# INLINE tell #-}

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens part = mapWriterT (liftM (\ PAIR(x, output) -> ((x, part output), output)))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass = mapWriterT (liftM (\ PAIR(PAIR(x, edit), output) -> (x, edit output)))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor edit = mapWriterT (liftM (\ PAIR(x, output) -> (x, edit output)))

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT action = runWriterT action >>= \ PAIR(_, output) -> return output

mapWriterT :: (m (a, w) -> n (b, v)) -> WriterT w m a -> WriterT v n b
mapWriterT f action = WriterT (f (runWriterT action))

runWriter :: Writer w a -> (a, w)
runWriter action = runIdentity (runWriterT action)

execWriter :: Writer w a -> w
execWriter action = snd (runWriter action)

mapWriter :: ((a, w) -> (b, v)) -> Writer w a -> Writer v b
mapWriter f = mapWriterT (fmap f)

liftCatch :: (m (a, w) -> (e -> m (a, w)) -> m (a, w)) -> WriterT w m a -> (e -> WriterT w m a) -> WriterT w m a
liftCatch catch action handler = WriterT (catch (runWriterT action) (runWriterT . handler))
