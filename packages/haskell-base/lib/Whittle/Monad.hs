{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | The classes from `Functor` to `MonadPlus`, and their instances for the basic types.
module Whittle.Monad
  ( Functor (..), Applicative (..), Monad (..), MonadFail (..), Alternative (..), MonadPlus (..), (<$>), (=<<)
  , when, unless
  ) where

import GHC.Prim
import Whittle.Kernel
import Whittle.List
import Whittle.Semigroup

infixl 4 <$, <$>, <*>, *>, <*
infixl 3 <|>
infixl 1 >>, >>=
infixr 1 =<<

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  (<$) x = fmap (\_ -> x)
  {-# MINIMAL fmap #-}

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  (<*>) = liftA2 id
  liftA2 f first second = fmap f first <*> second
  first *> second = (id <$ first) <*> second
  first <* second = liftA2 const first second
  {-# MINIMAL pure, ((<*>) | liftA2) #-}

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  first >> second = first >>= \_ -> second
  return = pure
  {-# INLINE (>>) #-}
  {-# MINIMAL (>>=) #-}

class Monad m => MonadFail m where
  fail :: String -> m a

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some item = let items = liftA2 (:) item (items <|> pure []) in items
  many item = let items = liftA2 (:) item items <|> pure [] in items
  {-# MINIMAL empty, (<|>) #-}

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)

(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap
{-# INLINE (<$>) #-}

(=<<) :: Monad m => (a -> m b) -> m a -> m b
next =<< action = action >>= next
{-# INLINE (=<<) #-}

when, unless :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()
unless condition action = if condition then pure () else action
{-# INLINE when #-}
{-# INLINE unless #-}

instance Functor IO where
  fmap f action = action >>= \x -> pure (f x)
  x <$ action = action >> pure x
  {-# INLINE fmap #-}
  {-# INLINE (<$) #-}

instance Applicative IO where
  pure x = IO (\s -> (# s, x #))
  first <*> second = liftA2 id first second
  liftA2 f first second = first >>= \x -> second >>= \y -> pure (f x y)
  first *> second = first >> second
  {-# INLINE pure #-}
  {-# INLINE (<*>) #-}
  {-# INLINE liftA2 #-}
  {-# INLINE (*>) #-}

instance Monad IO where
  IO action >>= next = IO (\s -> case action s of (# s1, x #) -> unIO (next x) s1)
  IO action >> next = IO (\s -> case action s of (# s1, _ #) -> unIO next s1)
  {-# INLINE (>>=) #-}
  {-# INLINE (>>) #-}

instance MonadFail IO where
  fail message = IO (\s -> raiseIO# (UserFailed message :: Failure ()) s)

-- Recovers from an `IOError` alone, which is the only thing that is raised as `UserFailed` or `IOFailed`.
instance Alternative IO where
  empty = fail "mzero"
  first <|> second = IO (\s -> catch# (\s1 -> unIO first s1) recover s)
    where
      recover failure s = case failure :: Failure () of
        UserFailed _ -> unIO second s
        IOFailed _ -> unIO second s
        _ -> raiseIO# failure s

instance MonadPlus IO

instance Functor [] where
  fmap f list = map f list
  {-# INLINE fmap #-}

instance Applicative [] where
  pure x = [x]
  fs <*> xs = concatMap (\f -> map f xs) fs
  liftA2 f xs ys = concatMap (\x -> map (f x) ys) xs
  xs *> ys = concatMap (\_ -> ys) xs
  {-# INLINE pure #-}
  {-# INLINE (<*>) #-}
  {-# INLINE liftA2 #-}
  {-# INLINE (*>) #-}

instance Monad [] where
  list >>= next = concatMap next list
  {-# INLINE (>>=) #-}

instance MonadFail [] where
  fail _ = []

instance Alternative [] where
  empty = []
  xs <|> ys = xs ++ ys

instance MonadPlus []

instance Functor NonEmpty where
  fmap f ~(x :| xs) = f x :| map f xs

instance Applicative NonEmpty where
  pure x = x :| []
  fs <*> xs = fs >>= \f -> fmap f xs

instance Monad NonEmpty where
  ~(x :| xs) >>= next = y :| (ys ++ concatMap (\later -> case next later of z :| zs -> z : zs) xs)
    where
      y :| ys = next x

instance Functor Maybe where
  fmap _ Nothing = Nothing
  fmap f (Just x) = Just (f x)

instance Applicative Maybe where
  pure x = Just x
  first <*> second = first >>= \f -> fmap f second
  liftA2 f first second = first >>= \x -> fmap (f x) second
  first *> second = first >> second

instance Monad Maybe where
  Nothing >>= _ = Nothing
  Just x >>= next = next x

instance MonadFail Maybe where
  fail _ = Nothing

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> second = second
  first <|> _ = first

instance MonadPlus Maybe

instance Functor (Either e) where
  fmap _ (Left problem) = Left problem
  fmap f (Right x) = Right (f x)

instance Applicative (Either e) where
  pure x = Right x
  first <*> second = first >>= \f -> fmap f second
  liftA2 f first second = first >>= \x -> fmap (f x) second
  first *> second = first >> second

instance Monad (Either e) where
  Left problem >>= _ = Left problem
  Right x >>= next = next x

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  f <*> g = \x -> f x (g x)
  liftA2 combine f g = \x -> combine (f x) (g x)

instance Monad ((->) r) where
  f >>= next = \x -> next (f x) x

instance Functor ((,) a) where
  fmap f (a, x) = (a, f x)

instance Monoid a => Applicative ((,) a) where
  pure x = (mempty, x)
  (a, f) <*> (b, x) = (a <> b, f x)

instance Monoid a => Monad ((,) a) where
  (a, x) >>= next = case next x of (b, y) -> (a <> b, y)

instance Functor ((,,) a b) where
  fmap f (a, b, x) = (a, b, f x)

instance (Monoid a, Monoid b) => Applicative ((,,) a b) where
  pure x = (mempty, mempty, x)
  fs <*> xs = fs >>= \f -> fmap f xs

instance (Monoid a, Monoid b) => Monad ((,,) a b) where
  (a, b, x) >>= next = case next x of (a', b', y) -> (a <> a', b <> b', y)

instance Functor ((,,,) a b c) where
  fmap f (a, b, c, x) = (a, b, c, f x)

instance (Monoid a, Monoid b, Monoid c) => Applicative ((,,,) a b c) where
  pure x = (mempty, mempty, mempty, x)
  fs <*> xs = fs >>= \f -> fmap f xs

instance (Monoid a, Monoid b, Monoid c) => Monad ((,,,) a b c) where
  (a, b, c, x) >>= next = case next x of (a', b', c', y) -> (a <> a', b <> b', c <> c', y)
