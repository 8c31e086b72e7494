-- | The classes that lift a computation into a stack of monad transformers.
module Control.Monad.Trans (module Exported) where

import Control.Monad.IO.Class as Exported
import Control.Monad.Trans.Class as Exported
