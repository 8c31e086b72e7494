-- | The one difference between lazy and strict maps: whether a value is evaluated before it is stored.
--
-- A function that stores values is written once, and takes an 'Evaluation'. That argument is always one of two
-- top-level functions, so the optimiser makes a copy for each, in which nothing is left of it.
module Internal.Map.Evaluation (Evaluation, lazily, strictly, evaluatedJust) where

-- | What is done with a value on the way to a result that holds it.
type Evaluation = forall value result. value -> result -> result

-- | Leaves the value as it is.
lazily :: value -> result -> result
lazily _ result = result

-- | Evaluates the value.
strictly :: value -> result -> result
strictly !_ result = result

-- | Evaluates the value, if there is one. An operation that takes its new values from a 'Maybe' needs no
-- 'Evaluation', since this makes it strict.
evaluatedJust :: Maybe a -> Maybe a
evaluatedJust optional@(Just !_) = optional
evaluatedJust Nothing = Nothing
