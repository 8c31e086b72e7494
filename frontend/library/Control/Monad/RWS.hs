-- | Computations with an environment, an output and a state, in their lazy form, with their class.
module Control.Monad.RWS (module Control.Monad.RWS.Lazy) where

import Control.Monad.RWS.Lazy
