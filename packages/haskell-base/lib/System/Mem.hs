{-# LANGUAGE MagicHash #-}

-- | Asking for a garbage collection. Each of these collects the whole heap.
module System.Mem (performGC, performMajorGC, performMinorGC) where

import GHC.Prim
import Whittle.IO.Bytes

performGC, performMajorGC, performMinorGC :: IO ()
performGC = effect (\s -> performGC# s)
performMajorGC = performGC
performMinorGC = performGC
