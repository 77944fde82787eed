-- | Monads in which an action may use its own result.
module Control.Monad.Fix (MonadFix (..), fix) where

import Data.Function
import Data.Maybe
import Whittle.ST
import Whittle.Types (NonEmpty (..))

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix IO where
  mfix = fixIO

instance MonadFix (ST s) where
  mfix = fixST

instance MonadFix Maybe where
  mfix body = fix (body . fromJust)

instance MonadFix (Either e) where
  mfix body = fix (body . either (\_ -> error "mfix Either: Left") id)

instance MonadFix [] where
  mfix body = case fix (body . head) of
    [] -> []
    x : _ -> x : mfix (tail . body)

instance MonadFix ((->) r) where
  mfix body environment = fix (\x -> body x environment)

instance MonadFix NonEmpty where
  mfix body = case mfix (\x -> case body x of y :| ys -> y : ys) of ~(x : xs) -> x :| xs
