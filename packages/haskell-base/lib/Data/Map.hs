-- | The same as "Data.Map.Lazy". Import it qualified.
module Data.Map (module Data.Map.Lazy) where

import Data.Map.Lazy
import Prelude ()
