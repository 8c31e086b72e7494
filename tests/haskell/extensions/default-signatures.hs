{-# LANGUAGE DefaultSignatures, DeriveAnyClass, FlexibleInstances, GADTs, ScopedTypeVariables #-}
-- Default methods that need more than the class's signature gives, and the contexts that deriving infers from them.
class Pretty a where
  pretty, brief :: a -> String
  default pretty :: Show a => a -> String
  pretty x = "<" ++ show x ++ ">"
  brief = take 3 . pretty

class Finite a where
  values :: [a]
  default values :: (Bounded a, Enum a) => [a]
  values = [minBound :: a ..]
  (<?) :: a -> a -> Bool
  default (<?) :: Ord a => a -> a -> Bool
  (<?) = (<)

class Mappable f where
  over :: (a -> b) -> f a -> f b
  default over :: Functor f => (a -> b) -> f a -> f b
  over = fmap

instance Pretty Int
instance Show a => Pretty [a]
instance Pretty (a -> b) where pretty _ = "function"
instance Finite Bool
instance Finite a => Finite (Maybe a) where { values = Nothing : map Just values; _ <? _ = False }
instance Mappable Maybe

data Colour = Red | Green deriving (Eq, Ord, Show, Enum, Bounded, Pretty, Finite)
data Pair a = Pair a a deriving (Show, Pretty)

class Transformer t where lift :: Monad m => m a -> t m a

class Monad m => Logs m where
  record :: String -> m ()
  default record :: (Transformer t, Logs n, m ~ t n) => String -> m ()
  record = lift . record

newtype Plain m a = Plain {runPlain :: m a}

instance Functor m => Functor (Plain m) where fmap f = Plain . fmap f . runPlain
instance Applicative m => Applicative (Plain m) where { pure = Plain . pure; Plain f <*> Plain x = Plain (f <*> x) }
instance Monad m => Monad (Plain m) where Plain m >>= k = Plain (m >>= runPlain . k)
instance Transformer Plain where lift = Plain
instance Logs IO where record = putStrLn
instance Logs m => Logs (Plain m)

main :: IO ()
main = do
  print (pretty (1 :: Int), pretty "s", pretty not, brief Green, pretty (Pair 'a' 'b'))
  print (values :: [Maybe Bool], values :: [Colour], Red <? Green, over succ (Just 1))
  runPlain (runPlain (record "lifted twice"))
