{-# LANGUAGE DeriveDataTypeable, GADTs, KindSignatures, ScopedTypeVariables, TypeApplications, TypeOperators #-}
-- Types as values: how they are shown, compared, taken apart and used in casts.
import Control.Exception
import Data.Int
import Data.IORef
import Data.Maybe
import Data.Ratio
import Data.Typeable

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Show, Typeable)
newtype Age = Age Int deriving Show
newtype Fix f = Fix (f (Fix f))
data a :+: b = Plus a b
type Name = String
data Dynamic = forall a. Typeable a => Dynamic a
data Failure a = Failure a deriving (Show, Typeable)

instance (Show a, Typeable a) => Exception (Failure a)

describe :: Dynamic -> String
describe (Dynamic x)
  | Just (n :: Int) <- cast x = "the Int " ++ show n
  | Just s <- cast x = "the text " ++ s
  | Just f <- cast x = "a function to " ++ show (f (1 :: Int) :: Bool)
  | otherwise = "some " ++ show (typeOf x)

special :: forall a. Typeable a => a -> a
special x = case eqT @a @Int of
  Just Refl -> x + 1
  Nothing | Just Refl <- (eqT :: Maybe (a :~: String)) -> reverse x
          | otherwise -> x

nest :: Typeable a => Int -> a -> TypeRep
nest 0 x = typeOf x
nest n x = nest (n - 1) (Just [x])

applied :: forall f a. (Typeable f, Typeable a) => f (a :: *) -> (TypeRep, TypeRep)
applied x = (typeOf x, typeRep (Proxy @f))

everywhere :: (Typeable a, Typeable b) => (b -> b) -> a -> a
everywhere f = fromMaybe id (cast f)

main :: IO ()
main = do
  print [typeOf 'a', typeOf "s", typeOf (), typeOf True]
  print [typeOf (1 :: Integer), typeOf (1 :: Int8), typeOf (1.5 :: Double)]
  print [typeOf (Just [1 :: Int]), typeOf ('a', "b", ()), typeOf (Left 'a' :: Either Char (Maybe Name)), typeOf (Age 1)]
  print [typeOf not, typeOf (&&), typeOf (map :: (Int -> Bool) -> [Int] -> [Bool])]
  print [typeOf (Just not), typeOf [(not, ())]]
  print [typeOf main, typeOf (undefined :: IORef (Tree Int)), typeOf (1 % 2 :: Rational), typeOf (Plus 'a' True)]
  print [typeRep (Proxy @Maybe), typeRep (Proxy @[]), typeRep (Proxy @(Either Int))]
  print [typeRep (Proxy @(,)), typeRep "proxy"]
  print [typeRep (Proxy @(Fix Maybe)), typeRep (Proxy @((,) Int)), typeOf Overflow, typeOf (toException Overflow)]
  print (Just (typeOf (Just 'a')), showsTypeRep (typeOf 'a') "!", nest 2 (), applied (Just 'a'))
  print (typeOf "a" == typeRep (Proxy @Name), typeOf (Age 1) == typeOf (1 :: Int), compare (typeOf ()) (typeOf ()))
  print (splitTyConApp (typeOf (Left 'a' :: Either Char ())), typeRepArgs (typeOf not), typeRepTyCon (typeOf "s"))
  print (tyConName (typeRepTyCon (typeOf (Leaf :: Tree ()))), funResultTy (typeOf not) (typeOf True))
  print (funResultTy (typeOf not) (typeOf 'a'), mkFunTy (typeOf 'a') (typeOf ()))
  mapM_ (putStrLn . describe) [Dynamic (1 :: Int), Dynamic "s", Dynamic (even :: Int -> Bool), Dynamic (Age 1)]
  print (special (1 :: Int), special "ab", special 'c', everywhere not True, everywhere not 'x')
  print (gcast (Just 'a') :: Maybe (Maybe Char), gcast "a" :: Maybe [Int], eqT @Int @Int, cast (Age 1) :: Maybe Int)
  throwIO (Failure 'c') `catch` (\(Failure (n :: Int)) -> print n) `catch` \(Failure (c :: Char)) -> print c
  throwIO Overflow `catch` \(SomeException e) -> print (typeOf e)
