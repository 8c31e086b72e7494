-- A streaming library in continuation-passing style, used to analyse the log of a web server.
{-# LANGUAGE BangPatterns, BlockArguments, DeriveFunctor, FlexibleInstances, LambdaCase, MultiParamTypeClasses #-}
{-# LANGUAGE FlexibleContexts, NamedFieldPuns, RankNTypes, UndecidableInstances #-}
module Main (main) where

import Control.Exception (bracket, bracket_)
import Control.Monad.State.Strict
import Control.Monad.Writer.Strict
import Data.Char (isDigit, toUpper)
import Data.Foldable (for_, toList, traverse_)
import Data.Functor.Identity (runIdentity)
import qualified Data.IntMap.Strict as IntMap
import qualified Data.Sequence as Seq
import Data.Void (Void, absurd)
import System.IO
import Text.Read (readMaybe)

data Step i o m r
  = Yield o (Step i o m r)
  | Await (Maybe i -> Step i o m r)
  | Leftover i (Step i o m r)
  | Effect (m (Step i o m r))
  | Done r

-- | The codensity transform of 'Step', so that binds nested to the left cost nothing.
newtype Pipe i o m a = Pipe { unPipe :: forall r. (a -> Step i o m r) -> Step i o m r }
  deriving Functor

type Source m o = forall i. Pipe i o m ()
type Sink i m r = forall o. Pipe i o m r

instance Applicative (Pipe i o m) where
  pure a = Pipe ($ a)
  (<*>) = ap

instance Monad (Pipe i o m) where
  Pipe m >>= f = Pipe \k -> m \a -> unPipe (f a) k

instance MonadTrans (Pipe i o) where
  lift m = Pipe \k -> Effect (liftM k m)

instance MonadIO m => MonadIO (Pipe i o m) where
  liftIO = lift . liftIO

instance MonadState s m => MonadState s (Pipe i o m) where
  state = lift . state

yield :: o -> Pipe i o m ()
yield o = Pipe \k -> Yield o (k ())
{-# INLINE [1] yield #-}

await :: Sink i m (Maybe i)
await = Pipe Await

leftover :: i -> Pipe i o m ()
leftover i = Pipe \k -> Leftover i (k ())

infixr 2 .|
(.|) :: Functor m => Pipe a b m () -> Pipe b c m r -> Pipe a c m r
Pipe upstream .| Pipe downstream = Pipe \k ->
  let pull up = \case
        Yield c next -> Yield c (pull up next)
        Await resume -> push resume up
        Leftover b next -> pull (Yield b up) next
        Effect m -> Effect (pull up <$> m)
        Done r -> k r
      push resume = \case
        Yield b next -> pull next (resume (Just b))
        Await more -> Await (push resume . more)
        Leftover a next -> Leftover a (push resume next)
        Effect m -> Effect (push resume <$> m)
        Done () -> pull (Done ()) (resume Nothing)
   in pull (upstream Done) (downstream Done)

runPipe :: Monad m => Pipe () Void m r -> m r
runPipe (Pipe p) = go (p Done)
  where
    go (Yield o _) = absurd o
    go (Await k) = go (k Nothing)
    go (Leftover _ next) = go next
    go (Effect m) = m >>= go
    go (Done r) = pure r

each :: Foldable t => t o -> Source m o
each xs = traverse_ yield xs

awaitForever :: (i -> Pipe i o m ()) -> Pipe i o m ()
awaitForever f = await >>= traverse_ \i -> f i >> awaitForever f

mapP :: (a -> b) -> Pipe a b m ()
mapP f = awaitForever (yield . f)
{-# NOINLINE [1] mapP #-}
{-# RULES "mapP/id" mapP id = awaitForever yield #-}

filterP :: (a -> Bool) -> Pipe a a m ()
filterP p = awaitForever \a -> when (p a) (yield a)

takeP :: Int -> Pipe a a m ()
takeP n = when (n > 0) $ await >>= traverse_ \a -> yield a >> takeP (n - 1)

takeWhileP :: (a -> Bool) -> Pipe a a m ()
takeWhileP p = await >>= traverse_ \a -> if p a then yield a >> takeWhileP p else leftover a

foldP :: (s -> a -> s) -> s -> Sink a m s
foldP f !s = await >>= maybe (pure s) (\a -> foldP f (f s a))

collect :: Functor m => Pipe a o m [a]
collect = reverse <$> foldP (flip (:)) []

groupOn :: (Functor m, Eq k) => (a -> k) -> Sink a m r -> Pipe a (k, r) m ()
groupOn key sink = awaitForever \a -> do
  leftover a
  r <- takeWhileP ((== key a) . key) .| sink
  yield (key a, r)

sliding :: Int -> Pipe a (Seq.Seq a) m ()
sliding n = flip evalStateT Seq.empty $ fix \loop -> lift await >>= traverse_ \a -> do
  modify' \w -> Seq.drop (length w + 1 - n) (w Seq.|> a)
  full <- gets ((== n) . length)
  when full (get >>= lift . yield)
  loop

linesOf :: MonadIO m => Handle -> Source m String
linesOf h = do
  end <- liftIO (hIsEOF h)
  unless end do
    yield =<< liftIO (hGetLine h)
    linesOf h

data Hit = Hit { minute, status, millis :: !Int, url :: String } deriving Show

hits :: MonadWriter (Sum Int, [String]) m => Pipe String Hit m ()
hits = awaitForever \line -> case words line of
  [m, url, s, t]
    | Just [minute, status, millis] <- traverse readMaybe [m, s, takeWhile isDigit t] -> do
        lift (tell (1, []))
        yield Hit{minute, status, millis, url}
  _ -> lift (tell (1, [line]))

primes :: Functor m => Pipe Int Int m ()
primes = await >>= traverse_ \p -> yield p >> (filterP ((/= 0) . (`rem` p)) .| primes)

main :: IO ()
main = do
  withFile "access.log" WriteMode \h ->
    runPipe $ linesOf stdin .| awaitForever (liftIO . hPutStrLn h)
  let query title sink = bracket (openFile "access.log" ReadMode) hClose \h ->
        bracket_ (putStrLn (map toUpper title)) (hFlush stdout) do
          (_, (Sum n, bad)) <- runWriterT . runPipe $ linesOf h .| hits .| sink
          putStrLn ("  read " ++ show n ++ " lines, skipped " ++ show bad)
      display :: (MonadIO m, Show a) => Pipe a o m ()
      display = awaitForever (liftIO . putStrLn . ("  " ++) . show)
  query "first errors" $ filterP ((>= 500) . status) .| takeP 2 .| display
  query "time per minute" $ groupOn minute (foldP (\t h -> t + millis h) 0) .| display
  query "slow stretches" $ mapP millis .| sliding 3 .| filterP ((> 900) . sum) .| display
  query "statuses" do
    counts <- foldP (\m h -> IntMap.insertWith (+) (status h `div` 100) (1 :: Int) m) mempty
    for_ (IntMap.toList counts) (liftIO . print)
  print . runIdentity . runPipe $ each [2 ..] .| primes .| takeP 20 .| collect
  print $ flip runState 0 . runPipe $
    each "streaming" .| awaitForever (\c -> modify (+ 1) >> yield c) .| sliding 2 .| mapP toList .| takeP 3 .| collect
