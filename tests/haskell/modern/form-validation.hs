-- Validating forms with applicatives: records over a functor, and errors that accumulate.
{-# LANGUAGE DeriveFunctor #-}
{-# LANGUAGE DerivingVia #-}
{-# LANGUAGE DuplicateRecordFields #-}
{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE GeneralizedNewtypeDeriving #-}
{-# LANGUAGE ImportQualifiedPost #-}
{-# LANGUAGE KindSignatures #-}
{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE NamedFieldPuns #-}
{-# LANGUAGE OverloadedStrings #-}
{-# LANGUAGE QuantifiedConstraints #-}
{-# LANGUAGE RankNTypes #-}
{-# LANGUAGE RecordWildCards #-}
{-# LANGUAGE StandaloneDeriving #-}
{-# LANGUAGE UndecidableInstances #-}

module Main
  ( main,

    -- * Validation
    Validation (..),
    Problem (..),
  )
where

import Control.Applicative (Alternative (..), Const (..), liftA2)
import Control.Monad ((>=>))
import Data.Bifunctor (Bifunctor (..))
import Data.Char (isAlphaNum, isSpace, toLower)
import Data.Foldable (for_, toList)
import Data.Functor.Compose (Compose (..))
import Data.Functor.Identity (Identity (..))
import Data.Functor.Product (Product (..))
import Data.Kind (Type)
import Data.List.NonEmpty (NonEmpty)
import Data.List.NonEmpty qualified as NonEmpty
import Data.Map.Strict (Map)
import Data.Map.Strict qualified as Map
import Data.Monoid (Ap (..), Last (..))
import Data.String (IsString)
import Numeric.Natural (Natural)
import Text.Read (readMaybe)

-- | Like 'Either', but '<*>' keeps the errors of both sides.
data Validation e a
  = Failure e
  | Success a
  deriving stock (Eq, Show, Functor)
  deriving (Semigroup, Monoid) via (Ap (Validation e) a)

instance Bifunctor Validation where
  bimap f _ (Failure e) = Failure (f e)
  bimap _ g (Success a) = Success (g a)

instance Semigroup e => Applicative (Validation e) where
  pure = Success
  Failure a <*> Failure b = Failure (a <> b)
  Failure a <*> _ = Failure a
  Success f <*> v = f <$> v

newtype Label = Label String
  deriving newtype (Eq, Ord, Show, IsString, Semigroup)

data Problem = Problem
  { -- | The field at fault.
    label :: Label,
    -- | What is wrong with it.
    reason :: String
  }
  deriving stock (Eq, Show)

data Email = Email {user :: String, host :: String}
  deriving stock (Eq, Show)

data Plan = Free | Team | Enterprise
  deriving stock (Eq, Ord, Show, Read, Enum, Bounded)

data Signup (f :: Type -> Type) = Signup
  { user :: f String,
    email :: f Email,
    seats :: f Natural,
    plan :: f Plan
  }

deriving instance (forall a. Show a => Show (f a)) => Show (Signup f)

deriving instance (Eq (f String), Eq (f Email), Eq (f Natural), Eq (f Plan)) => Eq (Signup f)

class Record r where
  rtraverse :: Applicative m => (forall a. f a -> m (g a)) -> r f -> m (r g)
  rzipWith :: (forall a. f a -> g a -> h a) -> r f -> r g -> r h

instance Record Signup where
  rtraverse f Signup {..} = Signup <$> f user <*> f email <*> f seats <*> f plan
  rzipWith f (Signup a b c d) Signup {user, email, seats, plan} =
    Signup (f a user) (f b email) (f c seats) (f d plan)

rmap :: Record r => (forall a. f a -> g a) -> r f -> r g
rmap f = runIdentity . rtraverse (Identity . f)

rfoldMap :: (Record r, Monoid m) => (forall a. f a -> m) -> r f -> m
rfoldMap f = getConst . rtraverse (\x -> Const (f x) `asTypeOf` (x <$ Const mempty))

data Field a = Field
  { label :: Label,
    parse :: String -> Either String a,
    render :: a -> String
  }

type Submission = Map Label String

type Checked = Validation (NonEmpty Problem)

ensure :: String -> (a -> Bool) -> a -> Either String a
ensure complaint ok a = if ok a then Right a else Left complaint

schema :: Signup Field
schema =
  Signup
    { user = Field "user" (ensure "too short" ((>= 3) . length) >=> ensure "odd characters" (all isAlphaNum)) id,
      email = Field "email" address (\Email {..} -> user <> "@" <> host),
      seats = Field "seats" (maybe (Left "not a count") Right . readMaybe >=> ensure "none" (> 0)) show,
      plan = Field "plan" (\s -> maybe (Left ("not one of " <> show (Map.keys plans))) Right (plans Map.!? s)) show
    }
  where
    plans = Map.fromList [(toLower <$> show p, p) | p <- [minBound ..]]
    address s = case break (== '@') s of
      (user@(_ : _), '@' : host) | '.' `elem` host -> Right Email {user, host = map toLower host}
      _ -> Left "not an address"

defaults :: Signup Last
defaults = Signup {user = mempty, email = mempty, seats = pure 1, plan = pure Free}

readField :: Submission -> Field a -> Compose Checked Last a
readField form Field {label, parse} = Compose $ case traverse parse (Map.lookup label form) of
  Left reason -> Failure (pure Problem {..})
  Right found -> Success (Last found)

validate :: Submission -> Checked (Signup Identity)
validate form = rtraverse finish (rzipWith Pair schema merged)
  where
    merged = rzipWith (\d (Compose v) -> Compose (pure d <> v)) defaults (rmap (readField form) schema)
    finish :: Product Field (Compose Checked Last) a -> Checked (Identity a)
    finish (Pair Field {label} (Compose v)) = case getLast <$> v of
      Success (Just a) -> pure (pure a)
      Success Nothing -> Failure (pure (Problem label "required"))
      Failure problems -> Failure problems

policies :: Signup Identity -> Checked ()
policies Signup {seats, plan} =
  mconcat
    [ rule "seats" "the free plan has one seat" (liftA2 (\p n -> p > Free || n == 1) plan seats),
      rule "plan" "enterprises start at ten seats" ((||) <$> fmap (< Enterprise) plan <*> fmap (>= 10) seats)
    ]
  where
    rule label reason (Identity ok) = if ok then mempty else Failure (pure Problem {..})

submission :: String -> Submission
submission = Map.fromList . map (bimap Label (drop 1) . break (== '=')) . words

main :: IO ()
main = do
  print (rfoldMap (\Field {label} -> [label]) schema)
  print defaults
  forms <- map submission . filter (not . all isSpace) . lines <$> getContents
  for_ forms $ \form -> case validate form of
    Failure problems -> do
      putStrLn ("rejected with " <> show (NonEmpty.length problems) <> ":")
      for_ (NonEmpty.sortWith (\Problem {label} -> label) problems) (putStrLn . ("  " <>) . show)
    Success signup -> do
      print signup
      let shown = rzipWith (\Field {label, render} (Identity a) -> Const (label, render a)) schema signup
      print (rfoldMap (\(Const pair) -> [pair]) shown)
      print (first (fmap reason . toList) (policies signup))
  print [a == b | a : rest <- [map validate forms], b <- rest]
  print (foldr (<|>) empty [Map.lookup "plan" form | form <- forms])
