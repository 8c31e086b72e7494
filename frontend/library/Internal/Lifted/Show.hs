-- | 'Show' for type constructors, and the parts that its instances are made of.
module Internal.Lifted.Show
  ( Show1 (..), showsPrec1, Show2 (..), showsPrec2
  , showsUnaryWith, showsBinaryWith, showsUnary, showsUnary1, showsBinary1
  ) where

import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.Ord (Down (..))
import Internal.Show (showListWith)

-- | Containers that can be shown whenever their elements can.
class Show1 f where
  -- | 'showsPrec', given the 'showsPrec' and 'showList' of the elements.
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS

  -- | 'showList', given the 'showsPrec' and 'showList' of the elements.
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList element list = showListWith (liftShowsPrec element list 0)

-- | 'Show1' for containers with two kinds of element.
class Show2 f where
  -- | 'showsPrec', given the 'showsPrec' and 'showList' of each kind of element.
  liftShowsPrec2
    :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> Int -> f a b -> ShowS

  -- | 'showList', given the 'showsPrec' and 'showList' of each kind of element.
  liftShowList2 :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> [f a b] -> ShowS
  liftShowList2 first firsts second seconds = showListWith (liftShowsPrec2 first firsts second seconds 0)

-- | 'liftShowsPrec' with the elements' own instance.
showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

-- | 'liftShowsPrec2' with the elements' own instances.
showsPrec2 :: (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsPrec2 = liftShowsPrec2 showsPrec showList showsPrec showList

-- | Shows the named constructor of one field at a precedence, given a way to show the field.
showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith field name context a = showParen (context > 10) (showString name . showChar ' ' . field 11 a)

-- | Shows the named constructor of two fields at a precedence, given a way to show each field.
showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith first second name context a b = showsUnaryWith both name context a
  where
    both level field = first level field . showChar ' ' . second level b

-- | 'showsUnaryWith' for a field that has 'Show'.
showsUnary :: Show a => String -> Int -> a -> ShowS
showsUnary = showsUnaryWith showsPrec

-- | 'showsUnaryWith' for a field that has 'Show1'.
showsUnary1 :: (Show1 f, Show a) => String -> Int -> f a -> ShowS
showsUnary1 = showsUnaryWith showsPrec1

-- | 'showsBinaryWith' for fields that have 'Show1'.
showsBinary1 :: (Show1 f, Show1 g, Show a) => String -> Int -> f a -> g a -> ShowS
showsBinary1 = showsBinaryWith showsPrec1 showsPrec1

instance Show1 Maybe where
  liftShowsPrec element _ context = maybe (showString "Nothing") (showsUnaryWith element "Just" context)

instance Show1 [] where
  liftShowsPrec _ list _ = list

instance Show1 Identity where
  liftShowsPrec element _ context = showsUnaryWith element "Identity" context . runIdentity

instance Show1 Down where
  liftShowsPrec element _ context = showsUnaryWith element "Down" context . getDown

instance Show2 (,) where
  liftShowsPrec2 first _ second _ _ (a, b) = showParen True (first 0 a . showChar ',' . second 0 b)

instance Show a => Show1 ((,) a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Show2 Either where
  liftShowsPrec2 left _ right _ context =
    either (showsUnaryWith left "Left" context) (showsUnaryWith right "Right" context)

instance Show a => Show1 (Either a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Show2 Const where
  liftShowsPrec2 field _ _ _ context = showsUnaryWith field "Const" context . getConst

instance Show a => Show1 (Const a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList
