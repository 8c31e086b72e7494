-- | Values of any type, which carry their type with them.
module Data.Dynamic (Dynamic, toDyn, fromDyn, fromDynamic, dynApply, dynApp, dynTypeRep, Typeable) where

import Data.Maybe (fromMaybe)
import Data.Typeable
import Internal.Exception (Exception)
import Internal.Primitive (unsafeCoerce)

-- | A value and its type.
data Dynamic = forall a. Dynamic TypeRep a

instance Show Dynamic where
  showsPrec _ dynamic = showString "<<" . shows (dynTypeRep dynamic) . showString ">>"

instance Exception Dynamic

-- | Hides the type of a value.
toDyn :: Typeable a => a -> Dynamic
toDyn x = Dynamic (typeOf x) x

-- | The value, if it has the type that is asked for.
fromDynamic :: forall a. Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic actual x) = if actual == typeRep (Proxy @a) then Just (unsafeCoerce x) else Nothing

-- | The value if it has the type of the default, or else the default.
fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn dynamic absent = fromMaybe absent (fromDynamic dynamic)

-- | Applies the first value to the second, if their types allow it.
dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApply (Dynamic functionType function) (Dynamic argumentType argument) =
  fmap (\resultType -> Dynamic resultType (unsafeCoerce function argument)) (funResultTy functionType argumentType)

-- | 'dynApply', where it is an error if the types do not allow it.
dynApp :: Dynamic -> Dynamic -> Dynamic
dynApp function argument = fromMaybe (errorWithoutStackTrace complaint) (dynApply function argument)
  where
    complaint :: String
    complaint =
      "Type error in dynamic application.\nCan't apply function " ++ show function ++ " to argument " ++ show argument

-- | The type of the value.
dynTypeRep :: Dynamic -> TypeRep
dynTypeRep (Dynamic actual _) = actual
