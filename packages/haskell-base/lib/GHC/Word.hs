-- | Unsigned integers with their constructors.
module GHC.Word (module Data.Word, Word (..), Word8 (..), Word16 (..), Word32 (..), Word64 (..)) where

import Data.Word
import Whittle.Sized
import Whittle.Types
