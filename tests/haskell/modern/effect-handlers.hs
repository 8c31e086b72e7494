-- Algebraic effects: a freer monad over requests that are told apart by Typeable, with handlers that compose.
{-# LANGUAGE DeriveDataTypeable #-}
{-# LANGUAGE GADTs #-}
{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE RankNTypes #-}
{-# LANGUAGE ScopedTypeVariables #-}
{-# LANGUAGE TypeApplications #-}
{-# LANGUAGE TypeOperators #-}
module Main (main) where

import Control.Applicative
import Control.Monad
import Data.Dynamic
import Data.Foldable (asum)
import Data.Function ((&))
import qualified Data.Map as Map
import Data.Maybe (mapMaybe)
import Data.Proxy
import Data.Typeable
import GHC.Stack (HasCallStack)

data Eff a where
  Pure   :: a -> Eff a
  Impure :: Typeable e => e x -> (x -> Eff a) -> Eff a

instance Functor Eff where fmap = liftM
instance Applicative Eff where { pure = Pure; (<*>) = ap }
instance Monad Eff where
  Pure a >>= f = f a
  Impure e k >>= f = Impure e (k >=> f)

perform :: Typeable e => e a -> Eff a
perform e = Impure e Pure

-- | Handles one effect, threading a parameter, and passes the others on.
handleWith
  :: forall e s a b. Typeable e
  => (s -> a -> Eff b)
  -> (forall x. s -> e x -> (s -> x -> Eff b) -> Eff b)
  -> s -> Eff a -> Eff b
handleWith done clause = loop
  where
    loop :: s -> Eff a -> Eff b
    loop s (Pure a) = done s a
    loop s (Impure (request :: f x) k) = case eqT @e @f of
      Just Refl -> clause s request (\s' -> loop s' . k)
      Nothing   -> Impure request (loop s . k)

handle :: Typeable e => (a -> Eff b) -> (forall x. e x -> (x -> Eff b) -> Eff b) -> Eff a -> Eff b
handle done clause = handleWith (const done) (\() e k -> clause e (k ())) ()

run :: HasCallStack => Eff a -> a
run (Pure a) = a
run (Impure (_ :: e x) _) = error ("unhandled effect: " ++ show (typeRep (Proxy :: Proxy e)))

runM :: Eff a -> IO a
runM (Pure a) = return a
runM (Impure e k) = case gcast1 (Just e) of
  Just (Just io) -> io >>= runM . k
  _ -> return $! run (Impure e k)

-- State ---------------------------------------------------------------------

data State s a where
  Get :: State s s
  Put :: !s -> State s ()

get :: Typeable s => Eff s
get = perform Get

modify :: Typeable s => (s -> s) -> Eff ()
modify f = get >>= perform . Put . f

runState :: forall s a. Typeable s => s -> Eff a -> Eff (a, s)
runState = handleWith @(State s) (\s a -> pure (a, s)) $ \s request k -> case request of
  Get    -> k s s
  Put s' -> k s' ()

-- Errors --------------------------------------------------------------------

newtype Error e a = Throw e deriving Typeable

throw :: Typeable e => e -> Eff a
throw = perform . Throw

runError :: forall e a. Typeable e => Eff a -> Eff (Either e a)
runError = handle (pure . Right) (\(Throw e) _ -> pure (Left e))

-- Choice --------------------------------------------------------------------

data Choose a where
  Fail :: Choose a
  Flip :: Choose Bool

instance Alternative Eff where
  empty = perform Fail
  a <|> b = perform Flip >>= \heads -> if heads then a else b

runChoose :: Alternative f => Eff a -> Eff (f a)
runChoose = handle (pure . pure) $ \request k -> case request of
  Fail -> pure empty
  Flip -> liftA2 (<|>) (k True) (k False)

-- Fibres --------------------------------------------------------------------

data Fibre a where
  Pause :: Fibre ()
  Split :: Fibre Bool
  Stop  :: Fibre a

fork :: Eff () -> Eff ()
fork child = perform Split >>= \isChild -> when isChild (child >> perform Stop)

newtype Waiting = Waiting ([Waiting] -> Eff ())

roundRobin :: Eff () -> Eff ()
roundRobin = handleWith (\queue () -> next queue) clause []
  where
    next [] = pure ()
    next (Waiting w : ws) = w ws
    clause :: [Waiting] -> Fibre x -> ([Waiting] -> x -> Eff ()) -> Eff ()
    clause queue Pause k = next (queue ++ [Waiting (`k` ())])
    clause queue Split k = k (queue ++ [Waiting (`k` True)]) False
    clause queue Stop _  = next queue

-- Settings, looked up by their type -------------------------------------------

data Ask a where
  Ask :: Typeable a => Ask a

runAsk :: [Dynamic] -> Eff a -> Eff a
runAsk values = handle pure $ \request@Ask k ->
    maybe (throw (typeRep request)) k (Map.lookup (typeRep request) table >>= fromDynamic)
  where table = Map.fromList [(dynTypeRep v, v) | v <- values]

-- Programs ------------------------------------------------------------------

newtype Steps = Steps Int deriving Show
newtype Greeting = Greeting String

queens :: Int -> Eff [Int]
queens n = foldM place [] [1 .. n]
  where
    place qs _ = do
      q <- asum (map pure [1 .. n])
      modify (\(Steps s) -> Steps (s + 1))
      guard (and [q /= c && abs (q - c) /= d | (d, c) <- zip [1 ..] qs])
      pure (q : qs)

withdraw :: Int -> Eff ()
withdraw n = do
  modify (subtract n)
  modify (show n :)
  left <- get @Int
  when (left < 0) (throw ("short by " ++ show (negate left)))

worker :: String -> Int -> Eff ()
worker name n = forM_ [1 .. n] $ \i -> do
  Greeting hello <- perform Ask
  perform (putStrLn (unwords [hello, name, show i]))
  perform Pause

main :: IO ()
main = do
  print (queens 4 & runChoose @[] & runState (Steps 0) & run)
  print (queens 4 & runState (Steps 0) & runChoose @Maybe & run)
  let spree = mapM_ withdraw [30, 50, 40, 10]
  print (spree & runError @String & runState @Int 100 & runState @[String] [] & run)
  print (spree & runState @Int 100 & runError @String & runState @[String] [] & run)
  let settings = [toDyn (Greeting "hello"), toDyn (2 :: Int), toDyn [Just 'x'], toDyn not]
  print (settings, mapMaybe fromDynamic settings :: [Int])
  outcome <- runM . runError @TypeRep . runAsk settings . roundRobin $ do
    n <- perform Ask
    fork (worker "left" n)
    fork (worker "right" 3)
    worker "main" 3
    perform Ask >>= \(m :: Map.Map String (Double, [Bool])) -> perform (print m)
  print outcome
  print (spree & runState @Int 100 & runError @String & run)
