-- | A way round the type checker, for types that are known to be the same but for newtypes.
module Unsafe.Coerce (unsafeCoerce) where

import Internal.Primitive (unsafeCoerce)
