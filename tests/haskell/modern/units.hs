-- Dimensional analysis with functional dependencies, and vectors whose length is a Peano type.
{-# LANGUAGE DeriveTraversable, EmptyDataDecls, FlexibleContexts, FlexibleInstances, FunctionalDependencies #-}
{-# LANGUAGE GADTs, GeneralizedNewtypeDeriving, KindSignatures, MultiParamTypeClasses, NoStarIsType #-}
{-# LANGUAGE PostfixOperators, ScopedTypeVariables, StandaloneDeriving, TypeOperators, UndecidableInstances #-}
module Main where

import Data.Coerce (coerce)
import Data.Foldable (toList)
import Data.Kind (Type)
import Data.List (intercalate)
import Data.Proxy (Proxy (..))
import Text.Printf (printf)

-- Integers as types ----------------------------------------------------------

data Z
data S n
data P n

class Known n where value :: Proxy n -> Int
instance Known Z where value _ = 0
instance Known n => Known (S n) where value _ = value (Proxy :: Proxy n) + 1
instance Known n => Known (P n) where value _ = value (Proxy :: Proxy n) - 1

class Succ a b | a -> b
instance Succ Z (S Z)
instance Succ (S n) (S (S n))
instance Succ (P n) n

class Pred a b | a -> b
instance Pred Z (P Z)
instance Pred (P n) (P (P n))
instance Pred (S n) n

class Add a b c | a b -> c
instance Add Z b b
instance (Add a b c, Succ c d) => Add (S a) b d
instance (Add a b c, Pred c d) => Add (P a) b d

class Negate a b | a -> b, b -> a
instance Negate Z Z
instance Negate a b => Negate (S a) (P b)
instance Negate a b => Negate (P a) (S b)

class Half a b | a -> b
instance Half Z Z
instance Half a b => Half (S (S a)) (S b)
instance Half a b => Half (P (P a)) (P b)

-- Quantities -----------------------------------------------------------------

newtype Q (kg :: Type) (m :: Type) (s :: Type) = Q Double deriving (Eq, Ord)

type One      = S Z
type Scalar   = Q Z Z Z
type Mass     = Q One Z Z
type Length   = Q Z One Z
type Time     = Q Z Z One
type Velocity = Q Z One (P Z)
type Energy   = Q One (S One) (P (P Z))

instance (Known kg, Known m, Known s) => Show (Q kg m s) where
  show (Q x) = unwords (printf "%.4g" x : [u ++ power n | (u, n) <- exponents, n /= 0])
    where
      exponents = [("kg", value (Proxy :: Proxy kg)), ("m", value (Proxy :: Proxy m)), ("s", value (Proxy :: Proxy s))]
      power 1 = ""
      power n = '^' : show n

infixl 7 .*, ./
infixl 6 .+, .-

class Times a b c | a b -> c where
  (.*) :: a -> b -> c

instance (Add a d g, Add b e h, Add c f i) => Times (Q a b c) (Q d e f) (Q g h i) where
  (.*) = coerce ((*) :: Double -> Double -> Double)

instance Times (Q a b c) x y => Times (Q a b c) (Vec n x) (Vec n y) where
  k .* v = (k .*) <$> v

class Additive a where
  zero :: a
  (.+), (.-) :: a -> a -> a

instance Additive Double where { zero = 0; (.+) = (+); (.-) = (-) }
deriving instance Additive (Q a b c)

inverse :: (Negate a d, Negate b e, Negate c f) => Q a b c -> Q d e f
inverse (Q x) = Q (recip x)

x ./ y = x .* inverse y

root :: (Half a d, Half b e, Half c f) => Q a b c -> Q d e f
root (Q x) = Q (sqrt x)

scalar :: Double -> Scalar
scalar = Q

kilograms :: Double -> Mass
kilograms = Q

metres, kilometres :: Double -> Length
metres = Q
kilometres = metres . (* 1e3)

seconds, hours :: Double -> Time
seconds = Q
hours = seconds . (* 3600)

-- Vectors --------------------------------------------------------------------

infixr 5 :>
data Vec n a where
  Nil  :: Vec Z a
  (:>) :: a -> Vec n a -> Vec (S n) a

deriving instance Functor (Vec n)
deriving instance Foldable (Vec n)
deriving instance Traversable (Vec n)
deriving instance Eq a => Eq (Vec n a)

instance Show a => Show (Vec n a) where
  show v = "<" ++ intercalate ", " (map show (toList v)) ++ ">"

instance Applicative (Vec Z) where
  pure _ = Nil
  _ <*> _ = Nil

instance Applicative (Vec n) => Applicative (Vec (S n)) where
  pure a = a :> pure a
  (f :> fs) <*> (a :> as) = f a :> (fs <*> as)

instance (Applicative (Vec n), Additive a) => Additive (Vec n a) where
  zero = pure zero
  a .+ b = (.+) <$> a <*> b
  a .- b = (.-) <$> a <*> b

zipVec :: (a -> b -> c) -> Vec n a -> Vec n b -> Vec n c
zipVec _ Nil Nil = Nil
zipVec f (a :> as) (b :> bs) = f a b :> zipVec f as bs

dot :: (Times a b c, Additive c) => Vec n a -> Vec n b -> c
dot a b = foldr (.+) zero (zipVec (.*) a b)

-- Records --------------------------------------------------------------------

infixr 4 :&
data a :& b = a :& b deriving Show

class Has a record where
  the :: record -> a

instance {-# OVERLAPPING #-} Has a (a :& rest) where the (a :& _) = a
instance Has a rest => Has a (b :& rest) where the (_ :& rest) = the rest

type Plane = Vec (S One)
type Ball = Mass :& Plane Length :& Plane Velocity :& ()

gravity = metres 9.81 ./ (seconds 1 .* seconds 1)

fly :: Time -> Ball -> Ball
fly dt (m :& p :& v :& ()) = m :& p .+ dt .* v' :& v' :& ()
  where
    v' = v .+ dt .* (pull .- drag .* v)
    pull = zero .- (zero :> gravity :> Nil)
    drag = kilograms 0.002 ./ metres 1 .* root (dot v v) ./ m

energy :: (Has Mass r, Has (Plane Length) r, Has (Plane Velocity) r) => r -> Energy
energy r = scalar 0.5 .* m .* dot v v .+ m .* gravity .* height r
  where
    m = the r :: Mass
    v = the r :: Plane Velocity

height :: Has (Plane Length) r => r -> Length
height r = case the r :: Plane Length of _ :> h :> _ -> h

main :: IO ()
main = do
  let speed = (90 `kilometres`) ./ (1 `hours`)
      ball = (0.45 `kilograms`) :& (zero :> metres 1 :> Nil) :& pure speed :& ()
      flight = takeWhile ((> zero) . height) (iterate (fly (seconds 0.5)) ball)
  print speed
  print gravity
  print (scalar (2 * pi) .* root (metres 2 ./ gravity))
  mapM_ (\b -> putStrLn (show (the b :: Plane Length) ++ "  " ++ show (energy b))) flight
  print (last flight)
  print (energy (last flight) ./ energy ball)
  print (sequenceA ((1 :> 2 :> 3 :> Nil) :> (4 :> 5 :> (6 :: Int) :> Nil) :> Nil))
