{-# LANGUAGE AllowAmbiguousTypes, FlexibleInstances, MultiParamTypeClasses, RankNTypes #-}
{-# LANGUAGE ScopedTypeVariables, TypeApplications #-}
-- Methods and functions whose type variable is fixed only by a type argument.
class Named a where
  name :: String
  width :: Int
  width = length (name @a)

instance Named Int where name = "Int"
instance Named Bool where { name = "Bool"; width = 1 }
instance Named a => Named [a] where name = "[" ++ name @a ++ "]"
instance (Named a, Named b) => Named (a -> b) where name = name @a ++ " -> " ++ name @b

class Arity f where arity :: f a -> Int; label :: String
instance Arity Maybe where { arity = length; label = "Maybe" }

class Convert a b where route :: String
instance Named a => Convert a Int where route = name @a ++ " to Int"

data Seven
class Modulus m where modulus :: Int
instance Modulus Seven where modulus = 7

newtype Modular m = Modular Int deriving Show

power :: forall m. Modulus m => Int -> Int -> Modular m
power base n = Modular (iterate (\x -> x * base `mod` modulus @m) 1 !! n)

normalise :: forall a. (Read a, Show a) => String -> String
normalise = show @a . read

cardinality :: forall a. (Bounded a, Enum a) => Int
cardinality = length [minBound @a .. maxBound]

nest :: forall a. Named a => Int -> String
nest 0 = name @a
nest n = nest @[a] (n - 1)

forBoth :: (forall a. Named a => a -> r) -> [r]
forBoth f = [f @Int 0, f @Bool True]

main :: IO ()
main = do
  print (name @Int, name @[[Bool]], name @(Int -> [Bool]), width @[Int], width @Bool)
  print (label @Maybe, route @Bool @Int, power @Seven 3 100)
  print (normalise @Double "1", normalise @[Int] "[ 1 , 2 ]", cardinality @Ordering, nest @Int 3)
  print (forBoth (\(_ :: t) -> name @t))
