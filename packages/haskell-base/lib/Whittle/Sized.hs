-- | One import for the integer types of fixed width, with their constructors.
module Whittle.Sized (Int8 (..), Int16 (..), Int32 (..), Int64 (..), Word8 (..), Word16 (..), Word32 (..), Word64 (..)) where

import Whittle.Sized.Int16
import Whittle.Sized.Int32
import Whittle.Sized.Int64
import Whittle.Sized.Int8
import Whittle.Sized.Word16
import Whittle.Sized.Word32
import Whittle.Sized.Word64
import Whittle.Sized.Word8
