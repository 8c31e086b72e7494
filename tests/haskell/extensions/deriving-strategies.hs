{-# LANGUAGE DeriveAnyClass, DeriveFunctor, DerivingStrategies, FlexibleInstances, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE MultiParamTypeClasses, StandaloneDeriving #-}
-- `stock`, `newtype` and `anyclass`, in several clauses and in standalone declarations.
import Control.Exception

class Describe a where
  describe :: a -> String
  describe _ = "default"

instance Describe Int where describe n = "the number " ++ show n

class Convert b a where
  convert :: a -> Maybe b
  convert _ = Nothing

class Container f where
  capacity :: f a -> Int
  capacity _ = 0

newtype Plain = Plain Int
  deriving stock (Show, Read, Eq)
  deriving newtype (Num, Ord)
  deriving anyclass Describe

newtype Clear = Clear {unclear :: Int}
  deriving newtype (Show, Read, Describe, Enum, Bounded)
  deriving Eq

-- With both extensions on and no strategy, the defaults win.
newtype Unstated = Unstated Int deriving (Show, Describe)

newtype Parser a = Parser (Maybe a)
  deriving newtype (Functor, Applicative, Monad, Show)

data Box a = Box a deriving stock (Show, Functor) deriving anyclass (Describe, Container, Convert Bool)
data Failure = Missing String | Timeout deriving (Show, Exception)

newtype Late a = Late [a]

deriving stock instance Eq a => Eq (Late a)
deriving newtype instance Show a => Show (Late a)
deriving newtype instance Semigroup (Late a)
deriving anyclass instance Describe (Late a)

-- The strategies are not reserved words.
stock, anyclass, via :: Int
(stock, anyclass, via) = (1, 2, 3)

main :: IO ()
main = do
  print (Plain 1 + 2, read "Plain 3" < Plain 4, read "4" :: Clear, Just (Clear (-1)), succ (Clear 1))
  print (describe (Plain 1), describe (Clear 1), describe (Unstated 1), describe (Box not), describe (Late ""))
  print (Parser (Just 1) >>= pure . (+ 1), fmap not (Box True), capacity (Box 1), convert (Box 1) :: Maybe Bool)
  print (Late "a" <> Late "b", Late [1] == Late [1], stock + anyclass + via)
  throwIO (Missing "file") `catch` \e -> putStrLn (displayException (e :: Failure))
