-- | The processor time that the program has used, in picoseconds.
module System.CPUTime (getCPUTime, cpuTimePrecision) where

import Whittle.IO.Bytes

getCPUTime :: IO Integer
getCPUTime = (\nanoseconds -> toInteger nanoseconds * cpuTimePrecision) <$> systemClock 0

cpuTimePrecision :: Integer
cpuTimePrecision = 1000
