-- | Pointers with their constructors.
module GHC.Ptr (Ptr (..), FunPtr (..), module Foreign.Ptr) where

import Foreign.Ptr
import Whittle.Pointer
