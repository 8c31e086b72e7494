-- | Computations with an input and an output, after Hughes's "Generalising Monads to Arrows".
module Control.Arrow
  ( Arrow (..), Kleisli (..), returnA, (^>>), (>>^), (>>>), (<<<), (<<^), (^<<)
  , ArrowZero (..), ArrowPlus (..), ArrowChoice (..), ArrowApply (..), ArrowMonad (..), leftApp, ArrowLoop (..)
  ) where

import Control.Category (Category, (<<<), (>>>))
import qualified Control.Category as Category
import Control.Monad ((>=>))
import Control.Monad.Fix (MonadFix (..))
import Internal.Monad

infixr 5 <+>
infixr 3 ***, &&&
infixr 2 +++, |||
infixr 1 ^>>, >>^, ^<<, <<^

-- | Categories that include the functions and can work on part of a pair. An instance defines 'arr', and 'first'
-- or '***'.
class Category a => Arrow a where
  -- | A function as an arrow.
  arr :: (b -> c) -> a b c

  -- | Works on the first component, and passes the second on.
  first :: a b c -> a (b, d) (c, d)
  first arrow = arrow *** Category.id

  -- | Works on the second component, and passes the first on.
  second :: a b c -> a (d, b) (d, c)
  second arrow = Category.id *** arrow

  -- | Gives each component to an arrow of its own, the first one first.
  (***) :: a b c -> a b' c' -> a (b, b') (c, c')
  onFirst *** onSecond = first onFirst >>> exchange ^>> first onSecond >>^ exchange

  -- | Gives the input to both arrows, and pairs their outputs.
  (&&&) :: a b c -> a b c' -> a b (c, c')
  one &&& other = (\input -> (input, input)) ^>> one *** other

exchange :: (a, b) -> (b, a)
exchange pair = (snd pair, fst pair)

-- | Arrows that can fail.
class Arrow a => ArrowZero a where
  -- | The arrow with no output.
  zeroArrow :: a b c

-- | Arrows with failure and choice.
class ArrowZero a => ArrowPlus a where
  -- | A choice between two arrows.
  (<+>) :: a b c -> a b c -> a b c

-- | Arrows whose input can decide which of them runs. An instance defines 'left' or '+++'.
class Arrow a => ArrowChoice a where
  -- | Works on a 'Left', and passes a 'Right' on.
  left :: a b c -> a (Either b d) (Either c d)
  left arrow = arrow +++ Category.id

  -- | Works on a 'Right', and passes a 'Left' on.
  right :: a b c -> a (Either d b) (Either d c)
  right arrow = Category.id +++ arrow

  -- | Runs the arrow for the input's side, and keeps the output on that side.
  (+++) :: a b c -> a b' c' -> a (Either b b') (Either c c')
  onLeft +++ onRight = left onLeft >>> either Right Left ^>> left onRight >>^ either Right Left

  -- | Runs the arrow for the input's side.
  (|||) :: a b d -> a c d -> a (Either b c) d
  onLeft ||| onRight = onLeft +++ onRight >>^ either id id

-- | Arrows that can run an arrow which they get as input.
class Arrow a => ArrowApply a where
  -- | Runs the first component on the second.
  app :: a (a b c, b) c

-- | Arrows with feedback, after Paterson's "A New Notation for Arrows".
class Arrow a => ArrowLoop a where
  -- | Makes the second component of the output that of the input.
  loop :: a (b, d) (c, d) -> a b c

-- | The arrow that changes nothing.
returnA :: Arrow a => a b b
returnA = Category.id

-- | A function, then an arrow.
(^>>) :: Arrow a => (b -> c) -> a c d -> a b d
f ^>> arrow = arr f >>> arrow

-- | An arrow, then a function.
(>>^) :: Arrow a => a b c -> (c -> d) -> a b d
arrow >>^ f = arrow >>> arr f

-- | An arrow after a function.
(<<^) :: Arrow a => a c d -> (b -> c) -> a b d
arrow <<^ f = f ^>> arrow

-- | A function after an arrow.
(^<<) :: Arrow a => (c -> d) -> a b c -> a b d
f ^<< arrow = arrow >>^ f

-- | 'left' by way of 'app'.
leftApp :: ArrowApply a => a b c -> a (Either b d) (Either c d)
leftApp arrow = (\input -> (either (\b -> const b ^>> arrow >>^ Left) (arr . const . Right) input, ())) ^>> app

instance Arrow (->) where
  arr f = f
  onFirst *** onSecond = \ ~(a, b) -> (onFirst a, onSecond b)
  one &&& other = \input -> (one input, other input)

instance ArrowChoice (->) where
  onLeft +++ onRight = either (Left . onLeft) (Right . onRight)
  onLeft ||| onRight = either onLeft onRight

instance ArrowApply (->) where
  app (f, input) = f input

instance ArrowLoop (->) where
  loop f input = fst output
    where
      output = f (input, snd output)

-- | A monadic function as an arrow.
newtype Kleisli m a b = Kleisli {runKleisli :: a -> m b}

instance Functor m => Functor (Kleisli m a) where
  fmap f (Kleisli run) = Kleisli (fmap f . run)

instance Applicative m => Applicative (Kleisli m a) where
  pure b = Kleisli (\_ -> pure b)
  Kleisli function <*> Kleisli argument = Kleisli (liftA2 (<*>) function argument)
  Kleisli earlier *> Kleisli later = Kleisli (liftA2 (*>) earlier later)
  Kleisli earlier <* Kleisli later = Kleisli (liftA2 (<*) earlier later)

instance Alternative m => Alternative (Kleisli m a) where
  empty = Kleisli (\_ -> empty)
  Kleisli one <|> Kleisli other = Kleisli (liftA2 (<|>) one other)

instance Monad m => Monad (Kleisli m a) where
  Kleisli run >>= next = Kleisli (\input -> run input >>= \b -> runKleisli (next b) input)

instance MonadPlus m => MonadPlus (Kleisli m a) where
  mzero = zeroArrow
  mplus = (<+>)

instance Monad m => Category (Kleisli m) where
  id = Kleisli return
  Kleisli later . Kleisli earlier = Kleisli (earlier >=> later)

instance Monad m => Arrow (Kleisli m) where
  arr f = Kleisli (return . f)
  first (Kleisli run) = Kleisli (\pair -> run (fst pair) >>= \output -> return (output, snd pair))
  second (Kleisli run) = Kleisli (\pair -> run (snd pair) >>= \output -> return (fst pair, output))

instance MonadPlus m => ArrowZero (Kleisli m) where
  zeroArrow = Kleisli (\_ -> mzero)

instance MonadPlus m => ArrowPlus (Kleisli m) where
  Kleisli one <+> Kleisli other = Kleisli (liftA2 mplus one other)

instance Monad m => ArrowChoice (Kleisli m) where
  onLeft +++ onRight = (onLeft >>^ Left) ||| (onRight >>^ Right)
  onLeft ||| onRight = Kleisli (either (runKleisli onLeft) (runKleisli onRight))

instance Monad m => ArrowApply (Kleisli m) where
  app = Kleisli (\(arrow, input) -> runKleisli arrow input)

instance MonadFix m => ArrowLoop (Kleisli m) where
  loop (Kleisli run) = Kleisli (\input -> mfix (\output -> run (input, snd output)) >>= return . fst)

-- | An arrow with no input, as a computation.
newtype ArrowMonad a b = ArrowMonad (a () b)

instance Arrow a => Functor (ArrowMonad a) where
  fmap f (ArrowMonad arrow) = ArrowMonad (arrow >>^ f)

instance Arrow a => Applicative (ArrowMonad a) where
  pure b = ArrowMonad (arr (\_ -> b))
  ArrowMonad function <*> ArrowMonad argument = ArrowMonad (function &&& argument >>^ uncurry ($))

instance ArrowPlus a => Alternative (ArrowMonad a) where
  empty = ArrowMonad zeroArrow
  ArrowMonad one <|> ArrowMonad other = ArrowMonad (one <+> other)

instance ArrowApply a => Monad (ArrowMonad a) where
  ArrowMonad arrow >>= next = ArrowMonad (arrow >>> (\b -> case next b of ArrowMonad later -> (later, ())) ^>> app)

instance (ArrowApply a, ArrowPlus a) => MonadPlus (ArrowMonad a)
