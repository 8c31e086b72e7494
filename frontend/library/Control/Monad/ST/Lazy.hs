-- | Mutable state inside pure functions, where an action runs only once a result depends on it.
module Control.Monad.ST.Lazy (ST, runST, fixST, strictToLazyST, lazyToStrictST, RealWorld, stToIO) where

import Internal.ST (RealWorld)
import qualified Internal.ST as Strict
import Internal.ST.Lazy

-- | Runs an action to its end, as part of 'IO'.
stToIO :: ST RealWorld a -> IO a
stToIO action = Strict.stToIO (lazyToStrictST action)
