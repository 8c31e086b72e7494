{-# LANGUAGE ExistentialQuantification, ExplicitForAll, InstanceSigs, RankNTypes, ScopedTypeVariables #-}
-- What brings a type variable into scope: `forall`, pattern and expression signatures, class and instance heads.
import Control.Exception

limits :: forall a. (Bounded a, Show a) => a -> String
limits _ = show (minBound :: a, top) where { top :: a; top = maxBound }

-- Without `forall`, the inner `a` is another variable.
unscoped :: a -> (a, Char)
unscoped x = (same x, same 'c') where { same :: a -> a; same y = y }

-- An inner `forall` hides the outer variable.
hiding :: forall a. a -> (a, Bool)
hiding x = (same x, same True) where { same :: forall a. a -> a; same (y :: a) = y }

-- A pattern signature binds a name for any type, not only for a variable.
named :: [Int] -> Int
named (xs :: [element]) = sum xs + (maxBound :: element) `div` maxBound

parseLike (x :: a) text = [x, read text :: a]

data Hidden = forall a. (Read a, Show a) => Hidden [a]

extend :: String -> Hidden -> String
extend text (Hidden (xs :: [t])) = show (new : xs) where { new :: t; new = read text }

class Bounded a => Range a where
  ends :: b -> (b, [a])
  ends tag = (tag, [low, maxBound]) where { low :: a; low = minBound }

instance Range Bool

newtype Box a = Box a deriving Show

instance forall a. Bounded a => Bounded (Box a) where
  minBound = Box (minBound :: a)
  maxBound :: Box a
  maxBound = Box maxBound

instance Functor Box where
  fmap :: forall a b. (a -> b) -> Box a -> Box b
  fmap f (Box x) = Box y where { y :: b; y = f x }

-- An instance's signature may be more general than the method's.
instance Eq (Box a) where
  (==), (/=) :: x -> y -> Bool
  _ == _ = True
  _ /= _ = False

instance Semigroup a => Semigroup (Box a) where
  (<>) :: Semigroup a => Box a -> Box a -> Box a
  Box a <> Box b = Box (a <> b)

main :: IO ()
main = do
  print (limits True, unscoped 1, hiding 'h', named [1], parseLike 1.5 "2", extend "3" (Hidden [1.5]))
  print (ends () :: ((), [Bool]), minBound :: Box Ordering, fmap succ (Box 1), Box id == Box not, Box "a" <> Box "b")
  print (((\x -> [x, minBound :: t]) :: forall t. Bounded t => t -> [t]) True, (\(x :: Double) -> x) 1)
  n :: Double <- return 1
  (a :: Int, b :: [c]) <- return (1, "b")
  let m :: Float = 2
      (p :: Double, q) = (3, 4)
  print (n, a, b ++ [minBound :: c], m, p, q, [x | x :: Double <- [1]], case 1 of (y :: Float) -> y)
  throwIO Underflow `catch` \(e :: ArithException) -> print e
