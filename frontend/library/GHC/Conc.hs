-- | Hints for parallel evaluation. A program has one thread, so they change no result and gain no time.
module GHC.Conc (par, pseq, numCapabilities, getNumCapabilities) where

infixr 0 `par`, `pseq`

-- | The second argument. The first is left for whoever needs it.
par :: a -> b -> b
par _ result = result

-- | Evaluates the first argument, and only then the second, which the optimiser must not see to be needed.
pseq :: a -> b -> b
pseq first result = first `seq` later result

later :: a -> a
later result = result
{-# NOINLINE later #-}

-- | The number of threads that can run at once.
numCapabilities :: Int
numCapabilities = 1

-- | 'numCapabilities', as an action.
getNumCapabilities :: IO Int
getNumCapabilities = return numCapabilities
