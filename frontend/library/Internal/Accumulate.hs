-- | The computations that carry an accumulator through a traversal, in either direction.
module Internal.Accumulate (rightward, runRightward, leftward, runLeftward) where

import Internal.Monad (Applicative (..))

-- | A computation that lazily passes a state from left to right.
newtype Rightward s a = Rightward {runRightward :: s -> (s, a)}

instance Functor (Rightward s) where
  fmap f (Rightward run) = Rightward (\before -> let (after, a) = run before in (after, f a))

instance Applicative (Rightward s) where
  pure a = Rightward (,a)
  liftA2 combine (Rightward left) (Rightward right) = Rightward $ \before ->
    let (between, a) = left before
        (after, b) = right between
     in (after, combine a b)

-- | A computation that lazily passes a state from right to left.
newtype Leftward s a = Leftward (Rightward s a)

instance Functor (Leftward s) where
  fmap f (Leftward computation) = Leftward (fmap f computation)

instance Applicative (Leftward s) where
  pure a = Leftward (pure a)
  liftA2 combine (Leftward left) (Leftward right) = Leftward (liftA2 (flip combine) right left)

-- | The step for one element, from left to right.
rightward :: (s -> a -> (s, b)) -> a -> Rightward s b
rightward step x = Rightward (`step` x)

-- | The step for one element, from right to left.
leftward :: (s -> a -> (s, b)) -> a -> Leftward s b
leftward step x = Leftward (rightward step x)

-- | The last state and the result, given the first state.
runLeftward :: Leftward s a -> s -> (s, a)
runLeftward (Leftward computation) = runRightward computation
