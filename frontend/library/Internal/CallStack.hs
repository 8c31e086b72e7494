-- | The chain of calls that functions with 'HasCallStack' pass on.
module Internal.CallStack where

-- | Each call of a function with this constraint adds its place to the stack of its caller.
class HasCallStack where
  -- | The calls that have led here, the latest first.
  callStack :: CallStack

-- | Calls, each with the name of the function and its place.
newtype CallStack = CallStack [(String, SrcLoc)]

instance Show CallStack where
  showsPrec _ = shows . getCallStack

-- | A range in a source file.
data SrcLoc = SrcLoc
  { srcLocPackage :: String
  , srcLocModule :: String
  , srcLocFile :: String
  , srcLocStartLine :: Int
  , srcLocStartCol :: Int
  , srcLocEndLine :: Int
  , srcLocEndCol :: Int
  }
  deriving (Eq, Show)

-- | The calls, the latest first.
getCallStack :: CallStack -> [(String, SrcLoc)]
getCallStack (CallStack calls) = calls

-- | The stack of these calls.
fromCallSiteList :: [(String, SrcLoc)] -> CallStack
fromCallSiteList = CallStack

-- | The stack of no calls.
emptyCallStack :: CallStack
emptyCallStack = CallStack []

-- | Adds a call.
pushCallStack :: (String, SrcLoc) -> CallStack -> CallStack
pushCallStack call (CallStack calls) = CallStack (call : calls)

-- | What the compiler adds a call with.
pushCall :: String -> SrcLoc -> CallStack -> CallStack
pushCall = curry pushCallStack

-- | Drops the latest call.
popCallStack :: CallStack -> CallStack
popCallStack (CallStack calls) = CallStack (drop 1 calls)

-- | The start of a range, with its package and module.
prettySrcLoc :: SrcLoc -> String
prettySrcLoc (SrcLoc package unit file line column _ _) =
  concat [file, ":", show line, ":", show column, " in ", package, ":", unit]

-- | The stack as 'error' prints it.
prettyCallStack :: CallStack -> String
prettyCallStack (CallStack []) = ""
prettyCallStack stack = "CallStack (from HasCallStack):" ++ callLines stack

-- | The place of an 'error', and the calls that have led to it.
withCallers :: HasCallStack => String -> String
withCallers place = place ++ callLines callStack

callLines :: CallStack -> String
callLines (CallStack calls) = concat ["\n  " ++ name ++ ", called at " ++ prettySrcLoc place | (name, place) <- calls]
