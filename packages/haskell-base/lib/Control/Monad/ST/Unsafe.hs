-- | Ways round the guarantees of `ST`.
module Control.Monad.ST.Unsafe (unsafeInterleaveST, unsafeIOToST, unsafeSTToIO) where

import Whittle.ST
