-- | `ST` with its constructor.
module GHC.ST (ST (..), STRep, runST, unsafeInterleaveST) where

import Whittle.ST
