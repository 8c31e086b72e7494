-- | The instances of 'NonEmpty' for the classes of type constructors that the Prelude lacks.
module Internal.Lifted.NonEmpty () where

import Control.Monad.Fix (MonadFix (..), fix)
import Control.Monad.Zip (MonadZip (..))
import Data.Foldable (toList)
import Data.Functor.Classes
import Internal.Monoid (NonEmpty (..))
import Internal.Read (expectSymbol, parens)
import Text.ParserCombinators.ReadPrec (prec, step)

instance MonadFix NonEmpty where
  mfix f = fix (head . toList . f) :| mfix (tail . toList . f)

instance MonadZip NonEmpty where
  mzipWith combine ~(x :| xs) ~(y :| ys) = combine x y :| zipWith combine xs ys

instance Eq1 NonEmpty where
  liftEq same (x :| xs) (y :| ys) = liftEq same (x : xs) (y : ys)

instance Ord1 NonEmpty where
  liftCompare order (x :| xs) (y :| ys) = liftCompare order (x : xs) (y : ys)

instance Show1 NonEmpty where
  liftShowsPrec element list context (x :| xs) = showParen (context > 5) (element 6 x . showString " :| " . list xs)

instance Read1 NonEmpty where
  liftReadPrec element list = parens (prec 5 ((:|) <$> step element <* expectSymbol ":|" <*> list))
