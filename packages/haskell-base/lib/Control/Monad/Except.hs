-- | The error monad, with its class.
module Control.Monad.Except
  ( module Control.Monad, module Control.Monad.Fix, module Control.Monad.Trans, module Control.Monad.Error.Class
  , module Control.Monad.Trans.Except
  ) where

import Control.Monad
import Control.Monad.Error.Class
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Except
  ( Except, ExceptT (..), mapExcept, mapExceptT, runExcept, runExceptT, withExcept, withExceptT )
