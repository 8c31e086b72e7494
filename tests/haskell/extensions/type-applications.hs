{-# LANGUAGE ExistentialQuantification, RankNTypes, ScopedTypeVariables, TypeApplications #-}
-- Visible type arguments, and the order in which each kind of declaration takes them.
import Control.Exception
import Data.Functor.Const
import Data.Int
import qualified Data.List as List
import Data.Word

pair :: a -> b -> (a, b)
pair = (,)

flipped :: forall b a. a -> b -> (a, b)
flipped = (,)

-- The context is read first, so b comes before a.
contextFirst :: (Num b, Num a) => a -> b -> (a, b)
contextFirst = (,)

nested :: forall a. a -> forall b. b -> (a, b)
nested a b = (a, b)

constrained :: forall a. Show a => forall b. Show b => a -> b -> String
constrained a b = show a ++ " " ++ show b

inferredFirst :: forall {a} b. a -> b -> (a, b)
inferredFirst = (,)

type Swapped a b = b -> a -> (a, b)

throughSynonym :: Swapped x y
throughSynonym b a = (a, b)

class Shape f where
  fill :: b -> f a -> f b

instance Shape [] where fill = map . const

data Two a b = Two {second :: b, first :: a} deriving Show
data Some a = forall b. Show b => Some b a
newtype Wrap f a = Wrap (f a)
newtype Polymorphic = Polymorphic {number :: forall a. Num a => a}

roundTrip :: forall a. (Read a, Show a) => String -> String -> a
roundTrip text _ = read @a (show @a (read text))

withReader :: (forall a. Read a => String -> a) -> (Int, Double)
withReader parse = (parse @Int "1", parse @Double "1")

(<+>) :: Num a => a -> a -> a
a <+> b = a + b + 1

main :: IO ()
main = do
  print (read @Int "12", read @Double "12", read @[Word8] "[257]", read @(Maybe Bool) "Just True", read @() "()")
  print (read @(Int, Float) "(1,2)", maxBound @Int8, minBound @Char, [minBound @Bool ..], toEnum @Ordering 2)
  print (fromIntegral @Int @Word8 300, fromIntegral @_ @Double 3, realToFrac @Double @Float 0.1, mempty @String)
  print (truncate @Double @Int8 100.7, round @_ @Word16 2.5, (^) @Double @Int 2 3, fromInteger @Rational 3)
  print (pair @Double 1 2, pair @_ @Double 1 2, flipped @Double 1 2, contextFirst @Double 1 2)
  print (nested @Double 1 @Float 2, inferredFirst @Double 1 2, throughSynonym @Double 1 2)
  putStrLn (constrained @Double @Word8 1 257)
  print (fill @[] @Double @Char 1 "ab", pure @Maybe @Double 1)
  print (fmap @(Either String) @Int @Double fromIntegral (Right 1))
  print (Two @Double @Int 1 2, first @Double (Two 'b' 1), Left @Double @() 1, Nothing @Int, Just @Double 1)
  print ([] @Int, (:) @Double 1 [], (,) @Double @Word8 1 257, (,,) @_ @Double 1 2 3)
  case Some @Int @Double 1 2 of Some b a -> putStrLn (show b ++ " " ++ show a)
  case Wrap @Maybe @Double (Just 1) of Wrap x -> print x
  print (number (Polymorphic 3) @Double, withReader read, roundTrip @Double "3" "")
  print ((<+>) @Double 1 2, List.genericLength @Double "abc", List.sort @Double [2, 1], length @[] @Int [])
  print (fmap @((->) Int) (+ 1) (* 2) 5, pure @((,) String) 1, id @(Int -> _) (+ 1) 1, show @[_] "a")
  print (foldr @[] @Int @Double ((+) . fromIntegral) 0 [1, 2])
  print (foldl @[] @Double @Int (\a b -> a + fromIntegral b) 0 [1])
  print (traverse @[] @Maybe @Int @Double (Just . fromIntegral) [1], sum @Maybe @Double Nothing, const @Double @Int 1 2)
  print (getConst (Const @Double 1), either @Int @String @Double show show (Right 1), map @Int @Double fromIntegral [1])
  print (((\x -> x) :: forall a. a -> a) @Double 1, (show :: Show a => a -> String) @Double 1, (read) @Int "1")
  let local :: Num a => a -> a
      local = (* 2)
      whole@(x : _) = map (read @Int) (words "1 2")
  print (local @Word8 200, whole, x)
  print . sum . map (read @Double) . words $ "1 2"
  print @Double $ 1 + 2
  try @ArithException (evaluate @Int (1 `div` 0)) >>= print
  try @SomeException @() (throwIO Overflow) >>= print
  handle @ErrorCall (\_ -> putStrLn "caught") (throwIO (ErrorCall "x"))
  print (read
    @Int
    "7")
