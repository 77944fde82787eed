{-# LANGUAGE NoImplicitPrelude #-}

-- | One import for the Prelude's list functions, at the type of lists.
module Whittle.List
  ( module Whittle.List.Consume, module Whittle.List.Produce, module Whittle.List.Split, module Whittle.List.Text
  , module Whittle.List.Zip
  ) where

import Whittle.List.Consume
import Whittle.List.Produce
import Whittle.List.Split
import Whittle.List.Text
import Whittle.List.Zip
