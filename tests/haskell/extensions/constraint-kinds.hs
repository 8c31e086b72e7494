{-# LANGUAGE ConstraintKinds, FlexibleContexts, FlexibleInstances, GADTs, KindSignatures, MultiParamTypeClasses #-}
{-# LANGUAGE RankNTypes, ScopedTypeVariables, TypeApplications, UndecidableInstances #-}
-- Synonyms for contexts, and classes as the arguments of types.
import Data.Kind (Constraint, Type)

type Text a = (Show a, Read a)
type Key = Ord
type Number a = (Text a, Key a, Num a)
type Unconstrained = (() :: Constraint)
type Effects m = (Monad m, MonadFail m, Show (m Int))
type Both (c :: Type -> Constraint) a b = (c a, c b)

again :: Text a => a -> a
again = read . show

largest :: (Number a, Unconstrained) => [a] -> String
largest = show . again . maximum . (0 :)

firstOf :: Effects m => m [Int] -> String
firstOf m = show (do { x : _ <- m; return x })

pair :: Both Show a b => a -> b -> String
pair a b = show a ++ show b

class Text a => Stored a where
  restore :: String -> a
  restore = read

newtype Box a = Box a

instance Stored Bool
instance Number a => Show (Box a) where show (Box a) = show (a + 1)

data Some c where
  Some :: c a => a -> Some c

data Dictionary (c :: Constraint) = c => Dictionary

withSome :: (forall a. c a => a -> r) -> Some c -> r
withSome f (Some x) = f x

equalBy :: Dictionary (Ord a) -> a -> a -> Bool
equalBy Dictionary = (==)

weaken :: Dictionary (Ord a) -> Dictionary (Eq [a])
weaken Dictionary = Dictionary

textual :: Dictionary (Show a, Read a) -> a -> a
textual Dictionary = again

main :: IO ()
main = do
  print (again 1.5, largest [1, 3, 2], firstOf (Just []))
  print (firstOf [[1], [2]], pair 'a' (), restore "True" :: Bool, Box 1)
  print (map (withSome show) [Some 'a', Some True :: Some Show], withSome @Integral toInteger (Some (7 :: Int)))
  print (equalBy Dictionary 'a' 'a', case weaken (Dictionary @(Ord Int)) of Dictionary -> [1 :: Int] == [2])
  print (textual Dictionary "s")
