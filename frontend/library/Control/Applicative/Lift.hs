-- | Applicative functors with a mark on their pure computations, and with that a way to collect errors.
module Control.Applicative.Lift
  ( Lift (..), unLift, mapLift, elimLift, Errors, runErrors, failure, eitherToErrors
  ) where

import Control.Applicative (Alternative (..))
import Data.Functor.Classes
import Data.Functor.Constant (Constant (..))

-- | A plain value, or a computation of @f@.
data Lift f a = Pure a | Other (f a)
  deriving (Functor, Foldable, Traversable)

-- | Computations that go on after an error, and join all the errors that they meet.
type Errors e = Lift (Constant e)

instance Applicative f => Applicative (Lift f) where
  pure = Pure
  Pure f <*> argument = fmap f argument
  Other function <*> Pure a = Other (fmap ($ a) function)
  Other function <*> Other argument = Other (function <*> argument)

instance Alternative f => Alternative (Lift f) where
  empty = Other empty
  left <|> right = elimLift Pure (\earlier -> mapLift (earlier <|>) right) left

instance Eq1 f => Eq1 (Lift f) where
  liftEq same (Pure a) = elimLift (same a) (const False)
  liftEq same (Other left) = elimLift (const False) (liftEq same left)

instance Ord1 f => Ord1 (Lift f) where
  liftCompare order (Pure a) = elimLift (order a) (const LT)
  liftCompare order (Other left) = elimLift (const GT) (liftCompare order left)

instance Show1 f => Show1 (Lift f) where
  liftShowsPrec element list context =
    elimLift (showsUnaryWith element "Pure" context) (showsUnaryWith (liftShowsPrec element list) "Other" context)

instance Read1 f => Read1 (Lift f) where
  liftReadsPrec element list =
    readsData (readsUnaryWith element "Pure" Pure <> readsUnaryWith (liftReadsPrec element list) "Other" Other)

instance (Eq1 f, Eq a) => Eq (Lift f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (Lift f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (Lift f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (Lift f a) where
  readsPrec = readsPrec1

-- | The computation of @f@, without the mark.
unLift :: Applicative f => Lift f a -> f a
unLift = elimLift pure id

-- | Changes the computation, unless it is a plain value.
mapLift :: (f a -> g a) -> Lift f a -> Lift g a
mapLift change = elimLift Pure (Other . change)

-- | Applies the first function to a plain value, or the second to a computation.
elimLift :: (a -> r) -> (f a -> r) -> Lift f a -> r
elimLift plain _ (Pure a) = plain a
elimLift _ other (Other computation) = other computation

-- | The errors if there were any, and otherwise the result.
runErrors :: Errors e a -> Either e a
runErrors = elimLift Right (Left . getConstant)

-- | Reports an error.
failure :: e -> Errors e a
failure e = Other (Constant e)

-- | The computation with the given error or result.
eitherToErrors :: Either e a -> Errors e a
eitherToErrors = either failure Pure
