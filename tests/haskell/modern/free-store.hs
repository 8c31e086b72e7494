-- Free monads: a key-value language made of separate signatures, with a pure, a logging and a concurrent interpreter.
{-# LANGUAGE DeriveFunctor #-}
{-# LANGUAGE EmptyCase #-}
{-# LANGUAGE FlexibleContexts #-}
{-# LANGUAGE FlexibleInstances #-}
{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE MultiParamTypeClasses #-}
{-# LANGUAGE RankNTypes #-}
{-# LANGUAGE ScopedTypeVariables #-}
{-# LANGUAGE TypeOperators #-}
module Main (main) where

import Control.Monad.Except
import Control.Monad.State
import Control.Monad.Writer
import Data.Functor.Identity
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Maybe (fromMaybe)
import Data.Sequence (Seq, ViewL (..), (|>))
import qualified Data.Sequence as Seq
import Data.Void

-- * Free monads

data Free f a = Pure a | Free (f (Free f a)) deriving Functor

instance Functor f => Applicative (Free f) where
  pure = Pure
  (<*>) = ap

instance Functor f => Monad (Free f) where
  Pure a >>= k = k a
  Free m >>= k = Free ((>>= k) <$> m)

type f ~> g = forall x. f x -> g x

foldFree :: Monad m => (f ~> m) -> Free f ~> m
foldFree _ (Pure a) = pure a
foldFree f (Free m) = f m >>= foldFree f

-- * Sums of signatures

infixr 6 :+:
data (f :+: g) a = InL (f a) | InR (g a) deriving Functor

infixr 6 \/
(\/) :: (f ~> m) -> (g ~> m) -> (f :+: g) ~> m
(f \/ _) (InL x) = f x
(_ \/ g) (InR x) = g x

class (Functor sub, Functor sup) => sub :<: sup where
  inj :: sub a -> sup a
  prj :: sup a -> Maybe (sub a)

instance Functor f => f :<: f where
  inj = id
  prj = Just

instance {-# OVERLAPPING #-} (Functor f, Functor g) => f :<: (f :+: g) where
  inj = InL
  prj = \case { InL x -> Just x; InR _ -> Nothing }

instance {-# OVERLAPPABLE #-} (Functor h, f :<: g) => f :<: (h :+: g) where
  inj = InR . inj
  prj = \case { InR x -> prj x; InL _ -> Nothing }

send :: (f :<: g) => f a -> Free g a
send = Free . fmap Pure . inj

-- * The language

data Store next = Fetch String (Maybe Int -> next) | Save String Int next deriving Functor
data Log next = Log String next deriving Functor
newtype Abort next = Abort String deriving Functor

type App = Store :+: Log :+: Abort

fetch :: (Store :<: f) => String -> Free f (Maybe Int)
fetch k = send (Fetch k id)

save :: (Store :<: f) => String -> Int -> Free f ()
save k v = send (Save k v ())

note :: (Log :<: f) => String -> Free f ()
note s = send (Log s ())

abort :: (Abort :<: f) => String -> Free f a
abort why = vacuous (send (Abort why))

transfer :: (Store :<: f, Log :<: f, Abort :<: f) => String -> String -> Int -> Free f ()
transfer from to amount = do
  have <- fetch from >>= maybe (abort ("no account " ++ from)) pure
  when (have < amount) $ abort (from ++ " has only " ++ show have)
  save from (have - amount)
  fetch to >>= save to . (+ amount) . fromMaybe 0
  note (unwords [from, "paid", to, show amount])

-- * Interpreters

type Database = Map String Int

store :: MonadState Database m => Store ~> m
store (Fetch k next) = gets (next . Map.lookup k)
store (Save k v next) = next <$ modify (Map.insert k v)

failure :: MonadError String m => Abort ~> m
failure (Abort why) = throwError why

runPure :: Free App a -> Database -> (Either String (a, Database), [String])
runPure program = runIdentity . runWriterT . runExceptT . runStateT (foldFree (store \/ logger \/ failure) program)
  where
    logger :: MonadWriter [String] m => Log ~> m
    logger (Log s next) = writer (next, [s])

runIO :: Free App a -> Database -> IO (Either String a, Database)
runIO = runStateT . runExceptT . foldFree (store \/ (\(Log s next) -> next <$ liftIO (putStrLn s)) \/ failure)

-- | Adds a line to the log for each use of the store.
audited :: forall f. (Store :<: f, Log :<: f) => Free f ~> Free f
audited = foldFree step
  where
    step :: f ~> Free f
    step op = mapM_ (note . describe) (prj op) >> Free (Pure <$> op)
    describe (Fetch k _) = "  get " ++ k
    describe (Save k v _) = "  put " ++ k ++ " " ++ show v

-- | Answers repeated reads from what is already known.
cached :: (Store :<: f) => Free f a -> Free f a
cached = go Map.empty
  where
    go _ (Pure a) = Pure a
    go known (Free op) = case prj op of
      Just (Fetch k next)
        | Just v <- Map.lookup k known -> go known (next v)
        | otherwise -> fetch k >>= \v -> go (Map.insert k v known) (next v)
      Just (Save k v next) -> save k v >> go (Map.insert k (Just v) known) next
      Nothing -> Free (go known <$> op)

-- | Takes one step of each program in turn.
interleave :: Functor f => Seq (Free f ()) -> Free f ()
interleave queue = case Seq.viewl queue of
  EmptyL -> pure ()
  Pure () :< rest -> interleave rest
  Free op :< rest -> Free (interleave . (rest |>) <$> op)

-- | A server never finishes, except by aborting.
drain :: Free App Void
drain = forever (transfer "ann" "tax" 40)

main :: IO ()
main = do
  let bank = Map.fromList [("ann", 100), ("bob", 20)]
      payments = [transfer "ann" "bob" 70, transfer "ann" "cat" 25, transfer "bob" "ann" 5]
  print (runPure (sequence_ payments) bank)
  print (runPure (transfer "dan" "ann" 1) bank)
  putStrLn "-- with a cache"
  runIO (audited (cached (sequence_ payments))) bank >>= print
  putStrLn "-- interleaved"
  (_, raced) <- runIO (audited (interleave (Seq.fromList payments))) bank
  putStrLn ("money created: " ++ show (sum raced - sum bank))
  (result, final) <- runIO drain bank
  putStrLn (either id (\v -> case v of {}) result)
  putStrLn (either id absurd (fst <$> fst (runPure drain final)))
