-- | "Control.Exception" without the handlers of several types, under the name that editors often import.
module Control.Exception.Base (module Control.Exception, FixIOException (..)) where

import Control.Exception hiding (Handler (..), allowInterrupt, catches, interruptible)
import Internal.Exception.Types (FixIOException (..))
