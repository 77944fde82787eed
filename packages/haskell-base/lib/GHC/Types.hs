{-# LANGUAGE MagicHash #-}

-- | The basic types, with their constructors.
module GHC.Types
  ( Bool (..), Char (..), Int (..), Word (..), Float (..), Double (..), Ordering (..), IO (..), isTrue#
  , Type, Constraint, Nat, Symbol, Coercible, SPEC (..)
  ) where

import Whittle.Types

-- | Streams pass it to their loops, to ask that those be specialised for the constructors of their arguments.
data SPEC = SPEC | SPEC2
