-- | Mutable state that cannot be seen from outside.
module Control.Monad.ST (ST, runST, fixST, RealWorld, stToIO) where

import GHC.Prim
import Whittle.ST
