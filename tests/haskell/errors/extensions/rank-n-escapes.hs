{-# LANGUAGE RankNTypes #-}
-- A reference leaves the computation that owns it.
import Control.Monad.ST
import Data.STRef

leaked = runST (newSTRef True)

main = return ()
