{-# LANGUAGE DeriveFunctor, FlexibleContexts, FlexibleInstances, KindSignatures, MultiParamTypeClasses #-}
{-# LANGUAGE RankNTypes, TypeOperators #-}
-- Operators as data types, synonyms and classes, with their fixities.
module Main (main, (:+:) (..), type (+), type (~>), type (&&&) (Both), (:<:) (inject)) where

import Data.Maybe (listToMaybe, maybeToList)
import qualified Prelude as P
import Prelude

infixr 5 :+:, +
infixr 6 :*:, `Pair`
infixl 7 &&&
infixr 0 ~>, $$

data (f :+: g) a = L (f a) | R (g a) deriving (Functor, Show)
data a :*: b = a :*: b deriving (Eq, Ord, Read, Show)
data (&&&) a b = Both a b deriving Show
data a `Pair` b = Pair a b deriving Show
newtype (f `After` g) a = After (f (g a)) deriving Functor
newtype (a :: *) <-- b = Backwards (b -> a)

type a + b = Either a b
type f ~> g = forall x. f x -> g x
type f $$ a = f a

class (Functor f, Functor g) => f :<: g where
  inject :: f a -> g a

class a `Into` b where
  into :: a -> b

instance Functor f => Maybe :<: (Maybe :+: f) where inject = L
instance Functor f => (:<:) [] (f :+: []) where inject = R
instance Bool `Into` Int where into = fromEnum
instance (a `Into` b) => [a] `Into` [b] where into = map into
instance (Semigroup a, Semigroup b) => Semigroup (a :*: b) where (a :*: b) <> (c :*: d) = (a <> c) :*: (b <> d)
instance Functor ((:*:) a) where fmap f (a :*: b) = a :*: f b

choices :: [Int + Bool :*: Char + String]
choices = [Left 1, Right (Left (True :*: 'c')), Right (Right "s")]

leftNested :: Int &&& Bool &&& Char
leftNested = Both (Both 1 True) 'c'

pairs :: Int `Pair` Bool `Pair` Char
pairs = Pair 1 (Pair True 'c')

headOf :: [] ~> Maybe
headOf = listToMaybe

atBoth :: (f ~> g) -> f Int :*: f Char -> g Int :*: g Char
atBoth f (a :*: b) = f a :*: f b

applied :: Maybe $$ Either Int $$ [Bool]
applied = Just (Right [True])

quoted :: Int `P.Either` Maybe Bool -> Int `Either` Bool
quoted = fmap (== Just True)

variable :: a `arrow` b -> arrow a b
variable = id

nothing :: (Maybe :<: f) => f Int
nothing = inject (Nothing :: Maybe Int)

main :: IO ()
main = do
  print (choices, leftNested, pairs, applied, quoted (Right Nothing), variable (+ 1) 1)
  print (atBoth headOf ([1] :*: ""), atBoth maybeToList (Nothing :*: Just 'x'))
  print (fmap succ (inject "ab" :: (Maybe :+: []) Char), nothing :: (:+:) Maybe [] Int)
  print (into [True, False] :: [Int], ("a" :*: [1]) <> ("b" :*: [2]), fmap not ('a' :*: True))
  print (read "1 :*: (2 :*: 3)" :: Int :*: Int :*: Int)
  case fmap (+ 1) (After [Just 1]) :: ([] `After` Maybe) Int of After x -> print x
  case Backwards show :: String <-- Int of Backwards f -> putStrLn (f 1)
