{-# LANGUAGE DerivingStrategies #-}
{-# LANGUAGE GeneralizedNewtypeDeriving #-}
{-# LANGUAGE OverloadedStrings #-}

-- | The map and the things on it.
module Game.World
  ( Direction (..)
  , Item (Item)
  , Place (..)
  , Room (..)
  , World (..)
  , atlas
  , start
  ) where

import           Data.Map.Strict (Map)
import qualified Data.Map.Strict as Map
import           Data.String     (IsString)

data Direction = North | East | Up | Down | West | South
  deriving stock (Eq, Ord, Show, Read, Enum, Bounded)

data Room = Hall | Kitchen | Cellar | Library | Garden
  deriving stock (Eq, Ord, Show, Enum, Bounded)

newtype Item = Item String
  deriving newtype (Eq, Ord, Show, IsString)

data Place = In !Room | Carried
  deriving stock (Eq, Show)

data World = World
  { here   :: !Room
  , things :: !(Map Item Place)
  , moves  :: {-# UNPACK #-} !Int
  } deriving stock (Show)

-- | Where each exit leads, and what is needed to pass.
atlas :: Map (Room, Direction) (Room, Maybe Item)
atlas = Map.fromList $ do
  (from, way, to, key) <-
    [ (Hall, East, Kitchen, Nothing), (Kitchen, Down, Cellar, Just "lamp")
    , (Hall, Up, Library, Nothing), (Hall, North, Garden, Just "key") ]
  [((from, way), (to, key)), ((to, opposite way), (from, Nothing))]
  where
    opposite d = toEnum (fromEnum (maxBound `asTypeOf` d) - fromEnum d)

start :: World
start = World Hall (Map.fromList [("lamp", In Library), ("book", In Library), ("key", In Cellar)]) 0
