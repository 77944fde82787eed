-- | Strings, and overloaded literals.
module Data.String (String, IsString (..), lines, words, unlines, unwords) where

import Whittle.IsString
