-- A puzzle solution in point-free style: sets of intervals pushed through piecewise shifts.
{-# LANGUAGE NoMonomorphismRestriction, TupleSections, PartialTypeSignatures, FlexibleContexts #-}
{-# OPTIONS_GHC -Wno-partial-type-signatures #-}

import Control.Applicative
import Control.Arrow
import Control.Monad
import Data.Bifunctor (bimap)
import Data.Bool
import Data.Function
import Data.Functor
import qualified Data.IntMap.Lazy as I
import qualified Data.IntSet as IS
import Data.List
import Data.Maybe
import Data.Monoid
import Data.Tuple

-- half open
type Span = (Int, Int)

-- each key starts a stretch that is shifted by its value
type Shift = I.IntMap Int

both = join bimap

(.:) = (.) . (.)
infixr 8 .:

ints = map read . words

chunksOf n = takeWhile (not . null) . unfoldr (Just . splitAt n)

paragraphs = lines >>> groupBy ((&&) `on` (/= "")) >>> filter (/= [""])

pairs = zip <*> drop 1

size :: [Span] -> _
size = getSum . foldMap (Sum . uncurry subtract)

shift :: [[Int]] -> Shift
shift = (starts &&& ends) >>> uncurry I.union >>> (<> I.singleton 0 0)
  where
    starts = I.fromList . map (\[d, s, _] -> (s, d - s))
    ends   = I.fromList . map ((, 0) . sum . tail)

offset :: Shift -> Int -> Int
offset = maybe 0 snd .: flip I.lookupLE

through :: Shift -> Int -> Int
through = ap (+) . offset

cut :: Shift -> Span -> [Span]
cut m (a, b) = pairs . IS.toAscList . IS.insert a . IS.insert b
             . fst . IS.split b . snd . IS.split a $ I.keysSet m

image :: Shift -> Span -> [Span]
image m = cut m >>> map (flip both <*> (+) . offset m . fst)

normalise :: [Span] -> [Span]
normalise = foldr glue [] . sort
  where
    glue (a, b) ((c, d) : r) | c <= b = glue (a, max b d) r
    glue s r = s : r

-- the shift that does one and then the other
andThen :: Shift -> Shift -> Shift
andThen f g = I.fromList . map head . groupBy ((==) `on` snd) $ do
  s <- pairs (I.keys f ++ [10 ^ 12])
  let d = offset f (fst s)
  cut g (both (+ d) s) <&> (fst >>> subtract d &&& (+ d) . offset g)

data Almanac = Almanac { seeds :: [Int], stages :: [(String, Shift)] }

almanac :: String -> Almanac
almanac = paragraphs >>> liftA2 Almanac header (map stage . tail)
  where
    header = ints . fromJust . stripPrefix "seeds:" . head . head
    stage  = takeWhile (/= ' ') . head &&& shift . map ints . tail

locate :: Almanac -> Int -> Int
locate = appEndo . getDual . foldMap (Dual . Endo . through . snd) . stages

spans :: Almanac -> [Span]
spans = seeds >>> chunksOf 2 >>> map (head &&& sum)

part1, part2, part2' :: Almanac -> Int
part1  = minimum . liftM2 map locate seeds
part2  = minimum . map fst . (runKleisli . foldr ((>>>) . Kleisli . image . snd) returnA . stages >>= (. spans) . (=<<))
part2' = fst . head . normalise . (concatMap . image . fused <*> spans)

fused :: Almanac -> Shift
fused = foldl1' andThen . map snd . stages

history :: Almanac -> [String]
history a = snd $ mapAccumL (\s (name, m) -> (id &&& line name) (normalise (image m =<< s))) (spans a) (stages a)
  where line name = unwords . ([name] ++) . sequence [show . size, show . length, show . take 2]

classify :: Almanac -> Int -> String
classify a = (id &&& locate a)
         >>> (bool Left Right =<< uncurry (<))
         >>> (swap >>> show) +++ show
         >>> ("down from " ++) ||| ("up " ++)

main :: IO ()
main = interact $ almanac >>> unlines . mconcat
  [ history
  , map <$> classify <*> seeds
  , pure . show . fused
  , ([part1, part2, part2'] <&>) . (show .: (&))
  ]
