{-# LANGUAGE FlexibleContexts, FlexibleInstances, GADTs, MultiParamTypeClasses, RankNTypes, TypeOperators #-}
-- `a ~ b` in signatures, instances, superclasses and methods.
import Data.Char (toUpper)

same :: a ~ b => a -> b
same x = x

increase :: (a ~ Int) => a -> a
increase n = n + 1

firstOf :: (list ~ [a], Show a) => list -> String
firstOf = show . head

both :: (f ~ Maybe, pair ~ (a, a), Num a) => f pair -> a
both = maybe 0 (uncurry (+))

-- The instance is chosen first, and then it settles the type.
class Shout a where shout :: a -> String
instance (c ~ Char) => Shout [c] where shout = map toUpper
instance (~) n Double => Shout (Maybe n) where shout = show

class Collect r where collect :: [String] -> r
instance (a ~ ()) => Collect (IO a) where collect = putStrLn . unwords . reverse
instance (Show a, Collect r) => Collect (a -> r) where collect done x = collect (show x : done)

class (a ~ b) => Equal a b
instance Equal a a

throughSuperclass :: Equal a b => [a] -> [b]
throughSuperclass = id

class Sized f where
  size :: f a -> Int
  total :: (a ~ Int) => f a -> Int

instance Sized [] where { size = length; total = sum }

inferred x = increase (same x)

main :: IO ()
main = do
  print (same 'a', increase maxBound, firstOf "x", both (Just (1, 2.5)), inferred 1)
  print (shout [], shout (map toEnum [97]), shout (Just 1), throughSuperclass "s", size "ab", total [1, 2])
  collect [] 'a' True
  collect [] "b"
  return ()
