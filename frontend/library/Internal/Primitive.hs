-- | The types that the compiler represents itself, and the operations on them that are written in STG.
module Internal.Primitive
  ( Int, Double, Float, Char (..), Bool (..), String, IO, Ref, Slots, Bytes
  , seq, once, monadic, returnIO, returnAfterAll, bindIO, thenIO, unsafePerformIO, unsafeCoerce
  , raise, raiseAgain, catchRaised
  ) where

infixr 0 `seq`

-- | A 64-bit integer, which wraps.
data Int

-- | An IEEE number of double precision.
data Double

-- | An IEEE number of single precision.
data Float

-- | A Unicode code point.
newtype Char = Char Int

-- | Truth values.
data Bool = False | True

-- | Text.
type String = [Char]

-- | An action that gives an @a@.
data IO a

type role IO representational

-- | A mutable cell.
data Ref a

type role Ref representational

-- | A mutable array of pointers.
data Slots a

type role Slots representational

-- | A mutable array of bytes.
data Bytes

-- | Evaluates its first argument, and gives the second.
foreign import stg seq :: a -> b -> b

-- | Promises that the lambda, which has to be written out here, is applied at most once each time that it is made.
foreign import stg once :: (a -> b) -> a -> b

-- | Says that the lambda, which has to be written out here, is an action of a monad, and so is mostly run once.
-- The compiler says so itself of the lambda in a @>>=@.
foreign import stg monadic :: (a -> b) -> a -> b

-- | The action that does nothing.
foreign import stg returnIO :: a -> IO a

-- | 'returnIO', but that nothing which follows is evaluated any sooner, however sure it is to be needed.
foreign import stg returnAfterAll :: a -> IO a

-- | Passes the result of an action on to another.
foreign import stg bindIO :: IO a -> (a -> IO b) -> IO b

-- | One action after another.
foreign import stg thenIO :: IO a -> IO b -> IO b

-- | Runs the action when its result is needed.
foreign import stg unsafePerformIO :: IO a -> a

-- | Changes the type of a value, and nothing else.
foreign import stg unsafeCoerce :: a -> b

-- | Raises an exception. Every handler has to expect the same type.
foreign import stg raise :: e -> a

-- | 'raise' for a handler that passes on what it has caught, so that the chain of calls starts where it did before.
foreign import stg raiseAgain :: e -> a

-- | Runs the action, and the handler if it raises an exception.
foreign import stg catchRaised :: IO a -> (e -> IO a) -> IO a
