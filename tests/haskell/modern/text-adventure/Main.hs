-- A text adventure in several modules, in mtl style, played from the standard input and from scripts.
module Main (main) where

import Control.Monad (forM_)

import Game.Console (runScripted)
import qualified Game.Rules as Game
import Game.Rules (Config (Config), Room (..))

main :: IO ()
main = do
  let config = Config { Game.goal = Garden, Game.hands = 1, Game.patience = 12 }
  (ending, world) <- Game.play config
  print ending
  print world
  forM_ [cycle ["east", "west"], ["up", "quit", "down"], []] $ \script -> do
    let ((result, _), transcript) = runScripted script (Game.play config { Game.patience = 5 })
    print (result, length transcript, last transcript)
