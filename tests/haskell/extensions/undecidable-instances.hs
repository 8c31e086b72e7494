{-# LANGUAGE FlexibleContexts, FlexibleInstances, FunctionalDependencies, ScopedTypeVariables #-}
{-# LANGUAGE StandaloneDeriving, UndecidableInstances #-}
-- Instances whose contexts are no smaller than their heads, cyclic dictionaries, and arithmetic on types.
newtype Fix f = In (f (Fix f))
data ListF a r = Nil | Cons a r deriving (Eq, Ord, Show)

deriving instance Show (f (Fix f)) => Show (Fix f)
deriving instance Eq (f (Fix f)) => Eq (Fix f)
instance Ord (f (Fix f)) => Ord (Fix f) where compare (In a) (In b) = compare a b

data Rose f a = Rose a (f (Rose f a))
deriving instance (Show a, Show (f (Rose f a))) => Show (Rose f a)

data Person f = Person {name :: f String, age :: f Int}
deriving instance (Show (f String), Show (f Int)) => Show (Person f)

class (Show a, Ord a) => Key a
instance (Show a, Ord a) => Key a

larger :: Key a => a -> a -> String
larger a b = show (max a b)

class Describe a where describe :: a -> String
instance Show a => Describe a where describe x = "<" ++ show x ++ ">"

data Z = Z
newtype S n = S n

class Natural n where value :: n -> Int
instance Natural Z where value _ = 0
instance Natural n => Natural (S n) where value _ = 1 + value (undefined :: n)

class Add a b c | a b -> c, a c -> b
instance Add Z b b
instance Add a b c => Add (S a) b (S c)

class Times a b c | a b -> c
instance Times Z b Z
instance (Times a b c, Add b c d) => Times (S a) b d

class Factorial a b | a -> b
instance Factorial Z (S Z)
instance (Factorial n f, Times (S n) f r) => Factorial (S n) r

plus :: Add a b c => a -> b -> c
plus = undefined

minus :: Add a b c => c -> a -> b
minus = undefined

factorial :: Factorial a b => a -> b
factorial = undefined

data End = End deriving Show
data Link a rest = Link a rest deriving Show

class Reverse list done result | list done -> result where backwards :: list -> done -> result
instance Reverse End done done where backwards _ done = done
instance Reverse rest (Link a done) result => Reverse (Link a rest) done result where
  backwards (Link a rest) done = backwards rest (Link a done)

class Scale a b c | a b -> c where scale :: a -> b -> c
instance Scale Int Double Double where scale k x = fromIntegral k * x
instance Scale a b c => Scale a [b] [c] where scale k = map (scale k)

main :: IO ()
main = do
  let list = foldr (\x -> In . Cons x) (In Nil)
  print (list "ab", list "ab" == list "ab", compare (list "ab") (list "b"))
  print (Rose 1 [Rose 2 [], Rose 3 []], Rose 'a' (Just (Rose 'b' Nothing)))
  print (Person (Just "Ada") Nothing, Person [] [1, 2])
  putStrLn (larger "a" "b" ++ describe (Just True))
  let two = S (S Z)
      four = plus two two
  print (value four, value (minus four (S Z)), value (factorial four))
  print (backwards (Link 'a' (Link True (Link "c" End))) End)
  print (scale (2 :: Int) [[1.5 :: Double], [2, 3]])
