{-# LANGUAGE DefaultSignatures #-}
{-# LANGUAGE FlexibleInstances #-}
{-# LANGUAGE GADTs #-}
{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | Talking to the player, for real or from a script.
module Game.Console (MonadConsole (..), Scripted, runScripted) where

import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.Maybe (MaybeT)
import Control.Monad.Writer
import Data.Maybe (listToMaybe)
import System.IO

class Monad m => MonadConsole m where
  say :: String -> m ()
  default say :: (MonadTrans t, MonadConsole n, m ~ t n) => String -> m ()
  say = lift . say

  -- | 'Nothing' once the input has run out.
  prompt :: m (Maybe String)
  default prompt :: (MonadTrans t, MonadConsole n, m ~ t n) => m (Maybe String)
  prompt = lift prompt

instance MonadConsole m => MonadConsole (StateT s m)
instance MonadConsole m => MonadConsole (ReaderT r m)
instance MonadConsole m => MonadConsole (ExceptT e m)
instance MonadConsole m => MonadConsole (MaybeT m)
instance MonadConsole m => MonadConsole (IdentityT m)

instance MonadConsole IO where
  say = putStrLn
  prompt = do
    putStr "> " >> hFlush stdout
    end <- isEOF
    if end then pure Nothing else getLine >>= \l -> Just l <$ putStrLn l

newtype Scripted a = Scripted (StateT [String] (Writer [String]) a)
  deriving (Functor, Applicative, Monad)

instance MonadConsole Scripted where
  say = Scripted . tell . pure
  prompt = Scripted (gets listToMaybe <* modify (drop 1))

runScripted :: [String] -> Scripted a -> (a, [String])
runScripted script (Scripted m) = runWriter (evalStateT m script)
