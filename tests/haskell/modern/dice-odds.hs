-- Exact and sampled probabilities for dice games, written once against a class of random monads.
{-# LANGUAGE DeriveTraversable, FlexibleInstances, GeneralizedNewtypeDeriving, RankNTypes, TupleSections #-}
{-# LANGUAGE StandaloneDeriving, TypeApplications, UndecidableInstances, NumDecimals #-}
module Main (main) where

import Control.Applicative
import Control.Monad.State.Strict
import Control.Monad.Trans.Maybe
import Control.Monad.Writer.Lazy
import Data.Bits (shiftR)
import Data.List (sortBy)
import qualified Data.Map as Map
import Data.Maybe (catMaybes)
import Data.Ord (Down (..), comparing)
import Data.Ratio
import Data.Word (Word32, Word64)
import Text.Printf

default (Int, Double)

class Monad m => MonadRandom m where
  -- | Picks a value with a chance in proportion to its weight.
  weighted :: [(a, Integer)] -> m a

instance MonadRandom m => MonadRandom (MaybeT m) where weighted = lift . weighted
instance MonadRandom m => MonadRandom (StateT s m) where weighted = lift . weighted

uniformly :: MonadRandom m => [a] -> m a
uniformly = weighted . map (, 1)

d :: MonadRandom m => Int -> Int -> m [Int]
n `d` sides = replicateM n (uniformly [1 .. sides])

-- Exact -------------------------------------------------------------------

newtype Dist a = Dist (WriterT (Product Rational) [] a)
  deriving (Functor, Applicative, Monad, Alternative, MonadPlus, MonadFail, Foldable)

instance MonadRandom Dist where
  weighted xs = Dist (WriterT [(x, Product (w % total)) | (x, w) <- xs])
    where total = sum (snd <$> xs)

outcomes :: Ord a => Dist a -> Map.Map a Rational
outcomes (Dist w) = fmap (/ sum raw) raw
  where raw = Map.fromListWith (+) (fmap getProduct <$> runWriterT w)

collapse :: Ord a => Dist a -> Dist a
collapse = Dist . WriterT . Map.toList . fmap Product . outcomes

expectation :: (Ord a, Real a) => Dist a -> Rational
expectation = Map.foldrWithKey (\x p e -> toRational x * p + e) 0 . outcomes

-- Sampled -----------------------------------------------------------------

newtype SamplerT m a = SamplerT (StateT Word64 m a)
  deriving (Functor, Applicative, Monad, MonadTrans)

deriving instance MonadIO m => MonadIO (SamplerT m)

instance Monad m => MonadRandom (SamplerT m) where
  weighted xs = SamplerT $ do
    modify' (\s -> s * 6364136223846793005 + 1442695040888963407)
    r <- gets (fromIntegral @Word64 @Word32 . (`shiftR` 33))
    let ticket = toInteger r `mod` sum (map snd xs)
    return $! head [x | ((x, _), upto) <- zip xs (scanl1 (+) (map snd xs)), ticket < upto]

runSampler :: Monad m => Word64 -> SamplerT m a -> m a
runSampler s (SamplerT m) = evalStateT m s

-- Models ------------------------------------------------------------------

data Door = A | B | C deriving (Eq, Ord, Enum, Bounded, Show)

montyHall :: MonadRandom m => Bool -> m Bool
montyHall switch = do
  prize <- uniformly doors
  pick <- uniformly doors
  opened <- uniformly (filter (`notElem` [prize, pick]) doors)
  return $ prize == if switch then head (filter (`notElem` [pick, opened]) doors) else pick
  where doors = [minBound .. maxBound :: Door]

-- | Whether a patient is ill, given a positive test.
diagnosis :: MonadRandom m => MaybeT m Bool
diagnosis = do
  ill <- weighted [(True, 1), (False, 9)]
  True <- weighted (if ill then [(True, 95), (False, 5)] else [(True, 2e1), (False, 8e1)])
  return ill

skirmish :: MonadRandom m => (Int, Int) -> m (Int, Int)
skirmish (a, b)
  | a == 0 || b == 0 = pure (a, b)
  | otherwise = do
      wins <- liftA2 (zipWith (>)) (best (min 2 a)) (best 1)
      pure (a - length (filter not wins), b - length (filter id wins))
  where best n = sortBy (comparing Down) <$> n `d` 4

drawTwo :: MonadRandom m => m String
drawTwo = flip evalStateT (Map.fromList [('r', 3), ('g', 2), ('b', 1)]) . replicateM 2 $ do
  ball <- weighted . Map.toList =<< get
  ball <$ modify (Map.update (\n -> n - 1 <$ guard (n > 1)) ball)

data Model a = Model String (forall m. MonadRandom m => m (Maybe a))

compareBoth :: (Ord a, Show a) => Model a -> SamplerT IO ()
compareBoth (Model title model) = do
  samples <- catMaybes <$> replicateM 6e1 model
  let exact = outcomes (do Just x <- model; return x)
      seen = Map.fromListWith (+) (map (, 1) samples)
  liftIO $ do
    putStrLn title
    forM_ (Map.toList exact) $ \(x, p) ->
      printf "  %-6s %9s %5.1f%%  seen %2d of %d\n" (show x) (show p) (100 * fromRational p :: Double)
        (Map.findWithDefault 0 x seen :: Int) (length samples)

main :: IO ()
main = do
  runSampler 2024 $ do
    compareBoth (Model "switching doors" (Just <$> montyHall True))
    compareBoth (Model "ill after a positive test" (runMaybeT diagnosis))
    compareBoth (Model "two balls from an urn" (Just <$> drawTwo))
    compareBoth $ Model "the higher of 2d4" $ Just . maximum <$> 2 `d` 4
  let battle = foldr (>=>) pure (replicate 4 (collapse . skirmish)) (3, 2)
      sums = iterate (\s -> collapse ((+) <$> s <*> uniformly [1 .. 6])) (pure 0)
  print (outcomes battle)
  print (length battle, expectation (fst <$> battle))
  print (Map.lookupMax (outcomes (sums !! 5)), expectation (mfilter even (sums !! 3)))
  print (approxRational (fromRational (expectation (sqrt . fromIntegral <$> sums !! 2))) 1e-4)
