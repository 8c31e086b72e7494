-- A puzzle solution: ranking hands of cards, with the rules chosen by a type.
{-# LANGUAGE AllowAmbiguousTypes #-}
{-# LANGUAGE DerivingVia #-}
{-# LANGUAGE GeneralisedNewtypeDeriving #-}
{-# LANGUAGE InstanceSigs #-}
{-# LANGUAGE KindSignatures #-}
{-# LANGUAGE ScopedTypeVariables #-}
{-# LANGUAGE TupleSections #-}
{-# LANGUAGE TypeApplications #-}
{-# LANGUAGE ViewPatterns #-}
{-# OPTIONS_GHC -Wall -Wno-name-shadowing #-}

module Main (main) where

import Control.Arrow ((&&&), (>>>))
import Data.Coerce (coerce)
import Data.Either (partitionEithers)
import Data.Kind (Type)
import Data.List (elemIndex, partition, sort, sortBy)
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NE
import qualified Data.Map as Map
import Data.Monoid (Sum (..))
import Data.Ord (Down (..), comparing)
import Data.Semigroup (Arg (..), Max (..), Min (..), sconcat)
import Text.Read (readEither)

data Kind = HighCard | OnePair | TwoPair | Three | FullHouse | Four | Five
  deriving (Eq, Ord, Show, Enum, Bounded)

newtype Bid = Bid Int
  deriving stock (Show)
  deriving newtype (Eq, Ord, Num, Read)
  deriving (Semigroup, Monoid) via (Sum Int)

newtype Hand (rules :: Type) = Hand {cards :: String}
  deriving (Eq)

instance Show (Hand rules) where
  show = cards

data Plain

data Jokers

class Rules r where
  title :: String
  order :: [Char]
  shape :: Hand r -> [Int]
  shape = counts . cards
  {-# MINIMAL title, order #-}

instance Rules Plain where
  title = "plain"
  order = ['2' .. '9'] <> "TJQKA"

instance Rules Jokers where
  title = "jokers"
  order = 'J' : filter (/= 'J') (order @Plain)
  shape (partition (== 'J') . cards -> (length -> wild, rest)) =
    case counts rest of
      [] -> [wild]
      n : ns -> n + wild : ns

counts :: Ord a => [a] -> [Int]
counts = sort >>> NE.group >>> map length >>> sortBy (comparing Down)

kind :: Rules r => Hand r -> Kind
kind hand = case shape hand of
  [5] -> Five
  4 : _ -> Four
  [3, 2] -> FullHouse
  3 : _ -> Three
  2 : 2 : _ -> TwoPair
  2 : _ -> OnePair
  _ -> HighCard

instance Rules r => Ord (Hand r) where
  compare :: Hand r -> Hand r -> Ordering
  compare = comparing kind <> comparing (map (`elemIndex` order @r) . cards)

parseLine :: Int -> String -> Either String (String, Bid)
parseLine n (words -> [hand, bid])
  | length hand /= 5 = Left (complain n "a hand has five cards")
  | any (`notElem` order @Plain) hand = Left (complain n "unknown card")
  | otherwise = either (Left . complain n) (Right . (hand,)) (readEither bid)
parseLine n _ = Left (complain n "expected a hand and a bid")

complain :: Int -> String -> String
complain n what = "line " <> show n <> ": " <> what

play :: forall r. Rules r => [(String, Bid)] -> IO ()
play (coerce @_ @[(Hand r, Bid)] -> table) = do
  putStrLn ("== " <> title @r)
  let ranked = sort table
      tally = Map.fromListWith (flip (<>)) [(kind h, h :| []) | (h, _) <- ranked]
  mapM_ (print . (id &&& (`Map.lookup` tally))) [minBound ..]
  print (mconcat (zipWith (\rank (_, bid) -> Bid rank * bid) [1 ..] ranked))
  case NE.nonEmpty table of
    Nothing -> pure ()
    Just rows -> do
      let (Min worst, Max best) = sconcat ((Min &&& Max) . uncurry Arg <$> rows)
      putStrLn ("from " <> show worst <> " to " <> show best)

main :: IO ()
main = do
  (problems, table) <- partitionEithers . zipWith parseLine [1 ..] . lines <$> getContents
  mapM_ putStrLn problems
  putStrLn ("pot: " <> show (foldMap snd table))
  play @Plain table
  play @Jokers table
