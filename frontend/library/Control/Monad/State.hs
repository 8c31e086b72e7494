-- | Computations with a state, in their lazy form, with their class.
module Control.Monad.State (module Control.Monad.State.Lazy) where

import Control.Monad.State.Lazy
