{-# LANGUAGE NoImplicitPrelude #-}
-- | The project's own prelude: no partial functions, and no 'Prelude.Num' operators.
module Preface
  ( module Exports
  , head
  , identity
  , note
  , say
  , sayShow
  , (<<$>>)
  ) where

import Control.Applicative as Exports (Alternative (..), Applicative (..))
import Control.Monad as Exports (Monad (..), guard, unless, when, (<=<), (=<<))
import Control.Monad.IO.Class as Exports
import Data.Bool as Exports
import Data.Char as Exports (Char)
import Data.Coerce as Exports (coerce)
import Data.Either as Exports
import Data.Eq as Exports
import Data.Foldable as Exports hiding (foldl1, foldr1, maximum, minimum, product, sum)
import Data.Function as Exports hiding (id)
import Data.Functor as Exports
import Data.Int as Exports (Int)
import Data.List as Exports (filter, iterate, map, replicate, take, transpose, unwords, zip, zipWith)
import Data.Map.Strict as Exports (Map)
import Data.Maybe as Exports hiding (fromJust)
import Data.Monoid as Exports (Monoid (..), (<>))
import Data.Ord as Exports
import Data.Set as Exports (Set)
import Data.String as Exports (IsString (..), String)
import Data.Traversable as Exports
import Data.Tuple as Exports
import Numeric.Natural as Exports
import Prelude as Exports (Double, Integer)
import System.IO as Exports (IO)
import Text.Show as Exports (Show (..), showParen, showString, shows)

import qualified System.IO

head :: Foldable f => f a -> Maybe a
head = foldr (const . Just) Nothing

identity :: a -> a
identity x = x
{-# INLINE identity #-}

note :: e -> Maybe a -> Either e a
note e = maybe (Left e) Right

say :: MonadIO m => String -> m ()
say = liftIO . System.IO.putStrLn
{-# SPECIALIZE say :: String -> IO () #-}

sayShow :: (MonadIO m, Show a) => a -> m ()
sayShow = say . show

infixl 4 <<$>>
(<<$>>) :: (Functor f, Functor g) => (a -> b) -> f (g a) -> f (g b)
(<<$>>) = fmap . fmap
