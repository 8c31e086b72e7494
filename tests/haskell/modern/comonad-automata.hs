-- A simulation with comonads: cellular automata on an endless tape, heat in a ring, and Wireworld in a store.
{-# LANGUAGE DeriveFunctor #-}
{-# LANGUAGE DeriveFoldable #-}
{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE InstanceSigs #-}
{-# LANGUAGE ScopedTypeVariables #-}
{-# LANGUAGE StandaloneDeriving #-}
{-# LANGUAGE UndecidableInstances #-}
module Main where

import Data.Array
import Data.Bits (testBit)
import Data.Foldable (toList)
import Data.Function ((&))
import Data.Functor.Compose
import Data.Functor.Identity
import Data.List (transpose)
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import Data.Ratio
import Data.Word (Word8)

class Functor w => Comonad w where
  {-# MINIMAL extract, (duplicate | extend) #-}
  extract :: w a -> a

  duplicate :: w a -> w (w a)
  duplicate = extend id

  extend :: (w a -> b) -> w a -> w b
  extend f = fmap f . duplicate

infixl 1 =>>
(=>>) :: Comonad w => w a -> (w a -> b) -> w b
(=>>) = flip extend

(=>=) :: Comonad w => (w a -> b) -> (w b -> c) -> w a -> c
f =>= g = g . extend f

instance Comonad NonEmpty where
  extract = NonEmpty.head
  duplicate w@(_ :| rest) = w :| maybe [] (toList . duplicate) (NonEmpty.nonEmpty rest)

-- Streams and trees, both cofree -----------------------------------------

infixr 5 :<
data Cofree f a = a :< f (Cofree f a) deriving (Functor, Foldable)

deriving instance (Show a, Show (f (Cofree f a))) => Show (Cofree f a)

instance Functor f => Comonad (Cofree f) where
  extract (a :< _) = a
  extend f w@(_ :< rest) = f w :< fmap (extend f) rest

coiterate :: Functor f => (a -> f a) -> a -> Cofree f a
coiterate next a = a :< (coiterate next <$> next a)

type Stream = Cofree Identity

-- Tapes -------------------------------------------------------------------

data Tape a = Tape (Stream a) a (Stream a) deriving Functor

moveL, moveR :: Tape a -> Tape a
moveL (Tape (l :< Identity ls) x rs) = Tape ls l (x :< pure rs)
moveR (Tape ls x (r :< Identity rs)) = Tape (x :< pure ls) r rs

unfoldTape :: (a -> a) -> (a -> a) -> a -> Tape a
unfoldTape l r x = Tape (coiterate (pure . l) (l x)) x (coiterate (pure . r) (r x))

instance Comonad Tape where
  extract (Tape _ x _) = x
  duplicate :: Tape a -> Tape (Tape a)
  duplicate = unfoldTape moveL moveR

window :: Int -> Tape a -> [a]
window n (Tape ls x rs) = reverse (take n (toList ls)) ++ x : take n (toList rs)

rule :: Word8 -> Tape Bool -> Bool
rule code = testBit code . foldl (\n b -> 2 * n + fromEnum b) 0 . window 1

diffuse :: Fractional a => Tape a -> a
diffuse = (/ 4) . sum . zipWith (*) [1, 2, 1] . window 1

-- A plane is a tape of tapes ----------------------------------------------

newtype Plane a = Plane (Compose Tape Tape a) deriving Functor

instance Comonad Plane where
  extract (Plane p) = extract (extract (getCompose p))
  duplicate :: forall a. Plane a -> Plane (Plane a)
  duplicate (Plane (Compose p)) = Plane (Plane . Compose <$> Compose (sideways <$> duplicate p))
    where
      sideways :: Tape (Tape a) -> Tape (Tape (Tape a))
      sideways = unfoldTape (fmap moveL) (fmap moveR)

view :: Int -> Plane a -> [[a]]
view n (Plane (Compose p)) = window n (window n <$> p)

sandpile :: Plane Int -> Int
sandpile p = case view 1 p of
  ~[[_, n, _], [w, c, e], [_, s, _]] -> c `mod` 4 + sum (map (`div` 4) [n, w, e, s])

-- Arrays with a focus -------------------------------------------------------

data Pointed i a = Pointed !i (Array i a) deriving (Functor, Foldable)

instance Ix i => Comonad (Pointed i) where
  extract (Pointed i a) = a ! i
  extend f (Pointed i a) = Pointed i (listArray (bounds a) [f (Pointed j a) | j <- indices a])

experiment :: Ix i => (i -> [i]) -> Pointed i a -> [a]
experiment near (Pointed i a) = [a ! j | j <- near i, inRange (bounds a) j]

wireworld :: Pointed (Int, Int) Char -> Char
wireworld w = case extract w of
  'H' -> 't'
  't' -> '.'
  '.' | heads `elem` [1, 2] -> 'H'
  c -> c
  where
    heads = length . filter (== 'H') $ experiment (\(y, x) -> range ((y - 1, x - 1), (y + 1, x + 1))) w

main :: IO ()
main = do
  let spot :: a -> a -> Tape a
      spot blank x = let Tape l _ r = unfoldTape id id blank in Tape l x r
      picture code = iterate (extend (rule code)) (spot False True) & take 10 & map (map (" #" !!) . map fromEnum . window 10)
  putStr . unlines . map (concatMap (++ "|")) . transpose $ map picture [30, 90, 110]
  print (window 3 (spot 0 (1 % 1 :: Rational) =>> diffuse =>= diffuse =>> diffuse))
  let pile = Plane (Compose (spot (spot 0 0) (spot 0 23)))
  mapM_ (putStrLn . unwords . map show) (view 2 (iterate (=>> sandpile) pile !! 3))
  let board = Pointed (0, 0) (listArray ((0, 0), (2, 9)) (concat [" tH   ..  ", ".  .... ..", " ..   ..  "]))
      rows (Pointed _ a) = [[a ! (y, x) | x <- [0 .. 9]] | y <- [0 .. 2]]
  putStr . unlines . map (concatMap (++ "|")) . transpose . map rows . take 7 $ iterate (extend wireworld) board
  print (NonEmpty.fromList [3, 1, 4, 1, 5, 9, 2, 6 :: Int] =>> sum . NonEmpty.take 3 =>> maximum)
  print (coiterate (\n -> [d | d <- [2 .. n - 1], n `mod` d == 0]) (12 :: Int) =>> \t -> (extract t, length t))
