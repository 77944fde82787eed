-- | The same as "Data.IntMap.Lazy". Import it qualified.
module Data.IntMap (module Data.IntMap.Lazy) where

import Data.IntMap.Lazy
import Prelude ()
