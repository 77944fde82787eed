-- | The strict writer monad, with its class.
module Control.Monad.Writer.Strict
  ( module Control.Monad, module Control.Monad.Fix, module Control.Monad.Trans, module Control.Monad.Writer.Class
  , module Data.Monoid, module Control.Monad.Trans.Writer.Strict
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Writer.Strict
  ( Writer, WriterT (..), execWriter, execWriterT, mapWriter, mapWriterT, runWriter )
import Control.Monad.Writer.Class
import Data.Monoid
