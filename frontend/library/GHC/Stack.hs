-- | The chain of calls that functions with 'HasCallStack' pass on.
module GHC.Stack
  ( HasCallStack, CallStack, SrcLoc (..)
  , callStack, emptyCallStack, fromCallSiteList, getCallStack, popCallStack, pushCallStack
  , prettyCallStack, prettySrcLoc
  ) where

import Internal.CallStack
