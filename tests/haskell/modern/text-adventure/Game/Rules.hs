{-# LANGUAGE ConstraintKinds #-}
{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE RecordWildCards #-}
{-# LANGUAGE ViewPatterns #-}

-- | What the commands do.
module Game.Rules (Config (..), Ending (..), play, module Game.World) where

import           Control.Applicative       (empty)
import           Control.Monad.Except
import           Control.Monad.Reader
import           Control.Monad.State
import           Control.Monad.Trans.Maybe
import           Data.Char                 (toLower, toUpper)
import           Data.Foldable             (for_)
import qualified Data.Map.Strict           as Map
import           Text.Read                 (readMaybe)

import           Game.Console
import           Game.World

data Config = Config { goal :: Room, hands :: Int, patience :: Int }

data Ending = Won Int | Quit | TimedOut deriving (Eq, Show)

type Game m = (MonadReader Config m, MonadState World m, MonadConsole m)

at :: MonadState World m => Place -> m [Item]
at place = gets (Map.keys . Map.filter (== place) . things)

look :: Game m => m ()
look = do
  World{..} <- get
  let exits = [way | ((room, way), _) <- Map.toAscList atlas, room == here]
  say (show here ++ ". Exits: " ++ unwords (map show exits) ++ ".")
  at (In here) >>= mapM_ (\(Item name) -> say ("There is a " ++ name ++ " here."))

move :: (Game m, MonadError String m) => Item -> Place -> Place -> m ()
move item from to = do
  present <- elem item <$> at from
  unless present $ throwError ("No " ++ show item ++ " there.")
  modify $ \w -> w { things = Map.insert item to (things w) }

obey :: (Game m, MonadError String m) => [String] -> m ()
obey = \case
  ["look"] -> look
  ["inventory"] -> at Carried >>= say . show
  ["take", Item -> item] -> do
    full <- liftM2 (>=) (length <$> at Carried) (asks hands)
    when full $ throwError "Your hands are full."
    gets here >>= \room -> move item (In room) Carried
  ["drop", Item -> item] -> gets here >>= move item Carried . In
  "go" : rest -> obey rest
  [c : cs] | Just way <- readMaybe (toUpper c : cs) -> do
    (room, key) <- gets (\w -> Map.lookup (here w, way) atlas) >>= maybe (throwError "You cannot go that way.") pure
    for_ key $ \item -> move item Carried Carried `catchError` \_ -> throwError ("You need the " ++ show item ++ ".")
    modify (\World{here = _, ..} -> World { here = room, moves = moves + 1, .. })
    look
  _ -> throwError "Pardon?"

play :: MonadConsole m => Config -> m (Ending, World)
play config = flip runStateT start . flip runReaderT config $ do
    look
    either id (const Quit) <$> runExceptT (runMaybeT (forever turn))
  where
    turn = do
      line <- words . map toLower <$> MaybeT prompt
      when (line == ["quit"]) empty
      runExceptT (obey line) >>= either say pure
      World{..} <- get
      Config{..} <- ask
      when (here == goal) $ throwError (Won moves)
      when (moves >= patience) $ throwError TimedOut
