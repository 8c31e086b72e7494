-- A puzzle solution: arithmetic on nested pairs, reduced by walking a zipper.
{-# LANGUAGE DeriveTraversable, LambdaCase, TypeSynonymInstances, FlexibleInstances #-}
module Main where

import Control.Applicative
import Control.Monad
import Data.Foldable
import Data.List (tails)
import Data.List.NonEmpty (NonEmpty (..), nonEmpty)
import Data.Maybe
import Data.Semigroup
import qualified Text.ParserCombinators.ReadP as P
import Text.Read

data Tree a = Leaf a | Tree a :^: Tree a
  deriving (Eq, Functor, Foldable, Traversable)

type Snail = Tree Int

instance Show a => Show (Tree a) where
  showsPrec _ (Leaf a)  = shows a
  showsPrec _ (l :^: r) = showList [l, r]

instance Read a => Read (Tree a) where
  readPrec = (Leaf <$> readPrec) +++ pair
    where
      pair = do
        Punc "[" <- lexP
        l <- step readPrec
        _ <- lift (P.char ',')
        r <- step readPrec
        Punc "]" <- lexP
        pure (l :^: r)
  readListPrec = readListPrecDefault

-- * Zippers

data Crumb a = WentLeft (Tree a) | WentRight (Tree a)

data Zipper a = Z { focus :: Tree a, crumbs :: [Crumb a] }

type Move a = Zipper a -> Maybe (Zipper a)

left, right, up :: Move a
left  z = listToMaybe [ Z l (WentLeft r  : crumbs z) | l :^: r <- [focus z] ]
right z = listToMaybe [ Z r (WentRight l : crumbs z) | l :^: r <- [focus z] ]
up = \case
  Z l (WentLeft r  : cs) -> Just (Z (l :^: r) cs)
  Z r (WentRight l : cs) -> Just (Z (l :^: r) cs)
  _                      -> Nothing

farthest :: (a -> Maybe a) -> a -> a
farthest f = liftA2 maybe id (const (farthest f)) <*> f

before, after :: Move a
before z = case crumbs z of
  WentRight _ : _ -> farthest right <$> (up >=> left) z
  _               -> up z >>= before
after z = case crumbs z of
  WentLeft _ : _ -> farthest left <$> (up >=> right) z
  _              -> up z >>= after

edit :: (Tree a -> Tree a) -> Zipper a -> Zipper a
edit f z = z { focus = f (focus z) }

-- | The leftmost place at which the rewrite applies.
search :: (Zipper a -> Maybe b) -> Zipper a -> Maybe b
search f z = f z <|> asum [ go z >>= search f | go <- [left, right] ]

-- * Reduction

explode, split :: Move Int
explode (Z (Leaf a :^: Leaf b) cs@(_:_:_:_:_)) =
    Just . spill after before b . spill before after a $ Z (Leaf 0) cs
  where spill there back n z = fromMaybe z (there z >>= back . edit (fmap (+ n)))
explode _ = Nothing
split z = do
  Leaf n <- pure (focus z)
  guard (n >= 10)
  pure z { focus = Leaf (n `div` 2) :^: Leaf (n - n `div` 2) }

reduceOnce :: Snail -> Maybe Snail
reduceOnce t = focus . farthest up <$> msum [ search rule (Z t []) | rule <- [explode, split] ]

instance Semigroup Snail where
  a <> b = farthest reduceOnce (a :^: b)
  stimes n x = foldl1 (<>) (replicate (fromIntegral n) x)

magnitude :: Num a => Tree a -> a
magnitude (Leaf n)  = n
magnitude (l :^: r) = 3 * magnitude l + 2 * magnitude r

main :: IO ()
main = do
  rows <- lines <$> getContents
  let parsed = map readMaybe rows :: [Maybe Snail]
  sequence_ [ putStrLn ("skipping " ++ show row) | (row, Nothing) <- zip rows parsed ]
  Just (first :| others) <- pure (nonEmpty (catMaybes parsed))
  traverse_ print . catMaybes . takeWhile isJust $ iterate (>>= reduceOnce) (Just (first :^: head others))
  total <- foldlM (\acc x -> let s = acc <> x in s <$ print s) first others
  print (magnitude total, sum total, maximum total, length total)
  print $ foldMap (Just . Max . magnitude)
    [ s | a : bs <- tails (first : others), b <- bs, s <- [a <> b, b <> a] ]
  print (stimes 3 first)
  print (traverse (mfilter (< 9) . Just) first, read "[[1,2],3]" `asTypeOf` first)
