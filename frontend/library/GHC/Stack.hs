-- | Only the constraint, so that a signature can have it.
module GHC.Stack (HasCallStack) where

import Data.Kind

-- | It always holds, and no call stack is passed.
type HasCallStack = (() :: Constraint)
