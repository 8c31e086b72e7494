{-# LANGUAGE DeriveTraversable, ExistentialQuantification, GADTSyntax, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE KindSignatures, RankNTypes, TypeApplications #-}
-- Ordinary types declared by the signatures of their constructors.
import Control.Exception

data Option a where
  None :: Option a
  Some :: b -> Option b
  deriving (Eq, Ord, Read, Show, Functor, Foldable, Traversable)

data Colour where
  Red, Green :: Colour
  Blue :: Colour
  deriving (Eq, Ord, Enum, Bounded, Show)

data Choice :: * -> * -> * where
  This :: b -> Choice b a
  That :: forall y x. y -> Choice x y
  deriving Show

data Person where
  Adult :: {name :: String, age, height :: !Int} -> Person
  Child :: {name :: String} -> Person
  deriving (Eq, Read, Show)

newtype Age where { Age :: Int -> Age } deriving (Eq, Show, Num)
newtype Box a where Box :: {open :: a} -> Box a

-- An operator with two fields is shown infix only if it has a fixity.
infixr 5 :+
data Chain where
  End :: Chain
  (:+) :: Int -> Chain -> Chain
  (:*) :: Int -> Chain -> Chain
  deriving Show

data Strict a where
  Strict :: {-# UNPACK #-} !Int -> !(Maybe a) -> a -> Strict a

data Shown where
  Shown :: Show a => a -> Shown

data Never where

main :: IO ()
main = do
  print (fmap succ (Some 1), None < Some 'a', sum (Some 2))
  print (read "Some 3" :: Option Int, [minBound .. maxBound :: Colour])
  print [This 'a', That @Double 1]
  print ((Adult "A" 30 170) {age = 31}, name (Child "C"), read "Child {name = \"D\"}" :: Person)
  print (Age 1 + 2, open (Box 'b'), 1 :+ 2 :+ End, 1 :* End, [show x | Shown x <- [Shown 1, Shown "s"]])
  case Strict 1 (Just undefined) undefined of Strict n _ _ -> print n
  (Strict 1 (error "strict") () `seq` return ()) `catch` \(ErrorCall message) -> putStrLn message
