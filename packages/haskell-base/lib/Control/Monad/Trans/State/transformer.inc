-- The state transformer. The including module defines PAIR(a, b) as a lazy or a strict pattern.

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Data.Functor.Identity

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

type State s = StateT s Identity

instance Functor m => Functor (StateT s m) where
  fmap f action = StateT (\s -> fmap (\ PAIR(x, next) -> (f x, next)) (runStateT action s))
  {-# INLINE fmap #-}

instance Monad m => Applicative (StateT s m) where
  pure x = StateT (\s -> return (x, s))
  first <*> second = ap first second
  liftA2 f first second = liftM2 f first second
  first *> second = first >>= \_ -> second
  {-# INLINE pure #-}
  {-# INLINE (<*>) #-}
  {-# INLINE liftA2 #-}
  {-# INLINE (*>) #-}

instance Monad m => Monad (StateT s m) where
  action >>= continue = StateT (\s -> runStateT action s >>= \ PAIR(x, next) -> runStateT (continue x) next)
  return x = pure x
  {-# INLINE (>>=) #-}
  {-# INLINE return #-}

instance MonadFail m => MonadFail (StateT s m) where
  fail message = StateT (\_ -> fail message)

instance MonadPlus m => Alternative (StateT s m) where
  empty = StateT (\_ -> mzero)
  first <|> second = StateT (\s -> runStateT first s `mplus` runStateT second s)
  {-# INLINE (<|>) #-}

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadFix m => MonadFix (StateT s m) where
  mfix body = StateT (\s -> mfix (\result -> runStateT (body (fst result)) s))

instance MonadTrans (StateT s) where
  lift action = StateT (\s -> action >>= \x -> return (x, s))
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (StateT s m) where
  liftIO action = lift (liftIO action)
  {-# INLINE liftIO #-}

state :: Monad m => (s -> (a, s)) -> StateT s m a
state step = StateT (\s -> return (step s))
{-# INLINE state #-}

get :: Monad m => StateT s m s
get = state (\s -> (s, s))
{-# INLINE get #-}

gets :: Monad m => (s -> a) -> StateT s m a
gets part = state (\s -> (part s, s))
{-# INLINE gets #-}

put :: Monad m => s -> StateT s m ()
put s = state (\_ -> ((), s))
{-# INLINE put #-}

modify, modify' :: Monad m => (s -> s) -> StateT s m ()
modify change = state (\s -> ((), change s))
modify' change = get >>= \s -> put $! change s
{-# INLINE modify #-}
{-# INLINE modify' #-}

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT action s = runStateT action s >>= \ PAIR(x, _) -> return x
{-# INLINE evalStateT #-}

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT action s = runStateT action s >>= \ PAIR(_, final) -> return final
{-# INLINE execStateT #-}

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f action = StateT (f . runStateT action)

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT change action = StateT (runStateT action . change)

runState :: State s a -> s -> (a, s)
runState action s = runIdentity (runStateT action s)

evalState :: State s a -> s -> a
evalState action s = fst (runState action s)

execState :: State s a -> s -> s
execState action s = snd (runState action s)

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState f = mapStateT (fmap f)

withState :: (s -> s) -> State s a -> State s a
withState = withStateT

liftCatch :: (m (a, s) -> (e -> m (a, s)) -> m (a, s)) -> StateT s m a -> (e -> StateT s m a) -> StateT s m a
liftCatch catch action handler = StateT (\s -> catch (runStateT action s) (\problem -> runStateT (handler problem) s))

liftListen :: Monad m => (m (a, s) -> m ((a, s), w)) -> StateT s m a -> StateT s m (a, w)
liftListen listen = mapStateT (liftM (\ PAIR(PAIR(x, s), output) -> ((x, output), s)) . listen)

liftPass :: Monad m => (m ((a, s), w -> w) -> m (a, s)) -> StateT s m (a, w -> w) -> StateT s m a
liftPass pass = mapStateT (pass . liftM (\ PAIR(PAIR(x, edit), s) -> ((x, s), edit)))
