-- | Values as Haskell text.
module Text.Show (Show (..), ShowS, shows, showChar, showString, showParen, showListWith) where

import Whittle.Show
