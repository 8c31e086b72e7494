-- | What the modules of monad transformers share: the classes that they instantiate, and parts of the instances.
module Internal.Transformer
  ( module Control.Monad.Fix, module Control.Monad.IO.Class, module Control.Monad.Signatures
  , module Control.Monad.Trans.Class, module Control.Monad.Zip, module Data.Functor.Classes
  , Alternative (..), Applicative (..), Contravariant (..), MonadPlus (..), Identity (..), liftM, monadic, once
  , showsLayer, readsLayer, listenLayer, passLayer
  ) where

import Control.Monad (liftM)
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Zip
import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant (..))
import Data.Functor.Identity
import Internal.Monad
import Internal.Primitive (monadic, once)

-- | 'liftShowsPrec' for the named wrapper of one container inside another.
showsLayer :: (Show1 m, Show1 f) => String -> (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> m (f a) -> ShowS
showsLayer name element list =
  showsUnaryWith (liftShowsPrec (liftShowsPrec element list) (liftShowList element list)) name

-- | 'liftReadsPrec' for the named wrapper of one container inside another.
readsLayer :: (Read1 m, Read1 f) => String -> (m (f a) -> t) -> (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS t
readsLayer name wrap element list =
  readsData (readsUnaryWith (liftReadsPrec (liftReadsPrec element list) (liftReadList element list)) name wrap)

-- | A @listen@ for computations that may end without a result.
listenLayer :: (Monad m, Functor f) => Listen w m (f a) -> m (f a) -> m (f (a, w))
listenLayer listen action = listen action >>= \(outcome, output) -> return $! fmap (, output) outcome

-- | A @pass@ for computations that may end without a result, whose output then stays as it is.
passLayer :: (Monad m, Functor f, Foldable f) => Pass w m (f a) -> m (f (a, w -> w)) -> m (f a)
passLayer pass action = pass (liftM separate action)
  where
    separate outcome = foldr (\(a, change) _ -> (a <$ outcome, change)) (fmap fst outcome, id) outcome
