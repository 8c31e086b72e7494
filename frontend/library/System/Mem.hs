-- | Requests to the garbage collector.
module System.Mem (performGC, performMajorGC, performMinorGC) where

-- | Leaves it to the collector when to run. With no finalisers or weak pointers, no result depends on that.
performGC, performMajorGC, performMinorGC :: IO ()
performGC = return ()
performMajorGC = performGC
performMinorGC = performGC
