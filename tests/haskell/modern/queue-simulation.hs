-- A discrete-event simulation of a clinic, with processes written in direct style over ContT.
{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE GeneralizedNewtypeDeriving #-}
{-# LANGUAGE HexFloatLiterals #-}
{-# LANGUAGE NumericUnderscores #-}
{-# LANGUAGE RankNTypes #-}
{-# LANGUAGE RecordWildCards #-}
module Main (main) where

import Control.Monad
import Control.Monad.Reader
import Control.Monad.ST
import Control.Monad.Trans.Cont
import Data.Array.Unboxed
import Data.Bits
import Data.List (sort)
import Data.Map (Map)
import qualified Data.Map as Map
import Data.STRef
import Data.Sequence (Seq (..))
import qualified Data.Sequence as Seq
import Data.Word
import Text.Printf

newtype Minutes = Minutes Double
  deriving (Eq, Ord, Show, Num, Fractional, Real, RealFrac, Floating, PrintfArg)

data World s = World
  { clock  :: STRef s Minutes
  , agenda :: STRef s (Map Minutes (Seq (Engine s ())))
  , seed   :: STRef s Word64
  }

type Engine s = ReaderT (World s) (ST s)

newtype Process s a = Process { unProcess :: ContT () (Engine s) a }
  deriving (Functor, Applicative, Monad, MonadReader (World s))

st :: ST s a -> Process s a
st = Process . lift . lift

now :: Process s Minutes
now = asks clock >>= st . readSTRef

after :: Minutes -> Engine s () -> Engine s ()
after delay action = ReaderT $ \World {..} -> do
  t <- readSTRef clock
  modifySTRef' agenda (Map.insertWith (flip (<>)) (t + delay) (Seq.singleton action))

hold :: Minutes -> Process s ()
hold delay = Process . shiftT $ \k -> lift (after delay (k ()))

spawn :: Process s () -> Process s ()
spawn = Process . lift . after 0 . evalContT . unProcess

simulate :: Word64 -> (forall s. Process s (ST s a)) -> a
simulate start setup = runST $ do
  world@World {..} <- World <$> newSTRef 0 <*> newSTRef Map.empty <*> newSTRef start
  result <- newSTRef (error "the setup never finished")
  let loop = do
        pending <- Map.minViewWithKey <$> readSTRef agenda
        forM_ pending $ \((t, actions), later) -> do
          writeSTRef clock t
          writeSTRef agenda later
          runReaderT (sequence_ actions) world
          loop
  runReaderT (runContT (unProcess setup) (lift . writeSTRef result)) world
  loop
  join (readSTRef result)

-- | An xorshift generator, scaled to the unit interval.
uniform :: Process s Double
uniform = do
  ref <- asks seed
  st $ do
    modifySTRef' ref (mix shiftL 17 . mix shiftR 7 . mix shiftL 13)
    (\w -> fromIntegral (w `shiftR` 11) * 0x1p-53) <$> readSTRef ref
  where
    mix by n x = x `xor` by x n

exponential :: Minutes -> Process s Minutes
exponential mean = (\u -> negate mean * log (1 - realToFrac u)) <$> uniform

data Resource s = Resource
  { idle    :: STRef s Int
  , waiting :: STRef s (Seq (Engine s ()))
  , longest :: STRef s Int
  }

newResource :: Int -> Process s (Resource s)
newResource n = st (Resource <$> newSTRef n <*> newSTRef Empty <*> newSTRef 0)

using :: Resource s -> Bool -> Process s a -> Process s a
using Resource {..} urgent body = acquire *> body <* release
  where
    acquire = do
      free <- st (readSTRef idle)
      if free > 0
        then st (writeSTRef idle (free - 1))
        else Process . ContT $ \k -> lift $ do
          modifySTRef waiting (if urgent then (k () :<|) else (:|> k ()))
          modifySTRef' longest . max . Seq.length =<< readSTRef waiting
    release = do
      queue <- st (readSTRef waiting)
      case queue of
        Empty -> st (modifySTRef' idle (+ 1))
        next :<| others -> st (writeSTRef waiting others) >> Process (lift (after 0 next))

data Visit = Visit { urgent :: !Bool, arrived, left :: !Minutes }

clinic :: Int -> Process s (ST s ([Visit], Int))
clinic staff = do
  desk <- newResource 1
  doctors <- newResource staff
  visits <- st (newSTRef [])
  spawn . replicateM_ 50 $ do
    hold =<< exponential 6
    urgent <- (< 0.2) <$> uniform
    treatment <- exponential 14
    spawn $ do
      arrived <- now
      using desk False (hold 2)
      using doctors urgent (hold treatment)
      left <- now
      st (modifySTRef visits (Visit {..} :))
  pure (liftM2 (,) (readSTRef visits) (readSTRef (longest doctors)))

main :: IO ()
main = forM_ [2, 3, 5] $ \staff -> do
  let (visits, queue) = simulate 88_172_645_463_325_252 (clinic staff)
      stays keep = sort [left - arrived | Visit {..} <- visits, keep urgent]
      mean xs = sum xs / fromIntegral (length xs)
      bins = accumArray (+) 0 (0, 5) [(min 5 (floor (s / 15)), 1) | s <- stays (const True)] :: UArray Int Int
  printf "%d doctors: closed at %.1f, longest queue %d\n" staff (maximum (map left visits)) queue
  forM_ [("urgent", id), ("routine", not)] $ \(label, keep) -> do
    let xs = stays keep
    printf "  %-8s n=%-3d mean %6.2f  median %6.2f  worst %7.3f\n" label (length xs) (mean xs) (xs !! (length xs `div` 2)) (last xs)
  forM_ (assocs bins) $ \(b, n) -> printf "  %3d+ %s\n" (15 * b) (replicate n '*')
