{-# LANGUAGE NoImplicitPrelude, TypeFamilies, TypeOperators #-}

-- | The class behind overloaded string literals.
module Whittle.IsString (IsString (..)) where

import Whittle.Types

class IsString a where
  fromString :: String -> a

instance a ~ Char => IsString [a] where
  fromString text = text
