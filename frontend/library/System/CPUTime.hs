-- | The processor time that the program has used.
module System.CPUTime (getCPUTime, cpuTimePrecision) where

foreign import prim "processorTime#" cpuNanoseconds :: IO Int

-- | The time so far, in picoseconds.
getCPUTime :: IO Integer
getCPUTime = fmap (\nanoseconds -> toInteger nanoseconds * cpuTimePrecision) cpuNanoseconds

-- | The step of 'getCPUTime', in picoseconds.
cpuTimePrecision :: Integer
cpuTimePrecision = 1000
