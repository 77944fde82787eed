module Store (module Store, module Core, sortOn) where

import Data.List (sortOn)
import Prelude hiding (lookup)
import Store.Core as Core hiding (Store)
import qualified Store.Core

lookup :: String -> Store.Core.Store -> Maybe Int
lookup wanted store = case [payload e | e <- entries store, key e == wanted] of
  [] -> Nothing
  found : _ -> Just found

total store = sum (map weight (entries store))
