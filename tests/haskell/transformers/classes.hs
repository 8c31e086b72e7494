{-# LANGUAGE FlexibleContexts #-}
-- Seeded programs that use the classes of mtl, run with each transformer on top of a monad that has them all.
import Control.Monad.Cont
import Control.Monad.Error (ErrorT (..))
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.List
import qualified Control.Monad.RWS.Lazy as Lazy
import qualified Control.Monad.RWS.Strict as Strict
import Control.Monad.Reader
import Control.Monad.State.Lazy
import qualified Control.Monad.State.Strict as Strict
import Control.Monad.Trans.Maybe
import Control.Monad.Writer.Lazy
import qualified Control.Monad.Writer.Strict as Strict
import Data.Char (ord)
import Data.List (foldl')

-- The operations that a monad has, each of which makes a program from two smaller ones.
type Operations m = [m Int -> m Int -> m Int]

basic :: Monad m => Operations m
basic = [liftM2 (+), \a b -> (-) <$> a <*> b, (*>), (<*), \a b -> a >>= \n -> if even n then b else return n]

stateful :: MonadState Int m => Operations m
stateful =
  [ \a b -> a >>= put >> b, \a _ -> a >> get, \a b -> modify (+ 3) >> a >> modify' (* 2) >> b
  , \a _ -> a >>= \n -> state (\s -> (s, n)), \a _ -> gets (+) <*> a ]

reading :: MonadReader Int m => Operations m
reading = [\a b -> local (+ 1) a >> b, \a _ -> asks (+) <*> a, \a b -> a >>= \n -> local (+ n) (b >> ask)]

writing :: MonadWriter String m => Operations m
writing =
  [ \a b -> a >>= tell . show >> b, \a _ -> uncurry (+) <$> listens length a, \a b -> censor reverse a >> b
  , \a _ -> pass (fmap (\n -> (n, take 2)) a), \a _ -> a >>= \n -> writer (n, "w") ]

failing :: MonadError String m => Operations m
failing = [\a _ -> a >>= \n -> if n `rem` 3 == 0 then throwError (show n) else liftEither (Right n), recover, recover]
  where
    recover a b = a `catchError` \e -> (length e +) <$> b

jumping :: MonadCont m => Operations m
jumping = [\a b -> callCC (\leave -> a >>= \n -> when (odd n) (leave n) >> b)]

everything :: (MonadState Int m, MonadReader Int m, MonadWriter String m, MonadError String m) => Operations m
everything = stateful ++ reading ++ writing ++ failing

program :: Monad m => Operations m -> Int -> Int -> m Int
program _ 0 seed = return (seed `quot` 64 `rem` 10)
program operations depth seed = (operations !! (next `quot` 64 `rem` length operations)) (part next) (part (next + 7))
  where
    next = (seed * 1103515245 + 12345) `rem` 2147483648
    part = program operations (depth - 1)

try :: (Monad m, Show r) => String -> Operations m -> (m Int -> r) -> IO ()
try name operations run = putStrLn (unwords [name, show (foldl' mix 0 (concat results)), head results])
  where
    results = [show (run (program (basic ++ operations) 4 seed)) | seed <- [1 .. 12]]
    mix total c = (total * 31 + ord c) `rem` 1000003

type Base = ExceptT String (Strict.RWS Int String Int)

base :: Base a -> (Either String a, Int, String)
base action = Strict.runRWS (runExceptT action) 1 2

main :: IO ()
main = do
  try "ExceptT" everything base
  try "ErrorT" everything (\m -> Lazy.runRWS (runErrorT m) 1 2)
  try "IdentityT" everything (base . runIdentityT)
  try "MaybeT" (mplus : (\a b -> mfilter even a >> b) : everything) (base . runMaybeT)
  try "ReaderT" everything (\m -> base (runReaderT m 3))
  try "StateT" everything (\m -> base (runStateT m 3))
  try "StateT'" everything (\m -> base (Strict.runStateT m 3))
  try "WriterT" everything (base . runWriterT)
  try "WriterT'" everything (base . Strict.runWriterT)
  try "RWST" everything (\m -> base (Lazy.runRWST m 3 4))
  try "RWST'" everything (\m -> base (Strict.runRWST m 3 4))
  try "ListT" (mplus : stateful ++ reading ++ failing) (base . runListT)
  try "ContT" (jumping ++ stateful ++ reading) (\m -> base (runContT m return))
  try "over Cont" (jumping ++ everything) $ \m ->
    runCont (runStateT (runWriterT (runReaderT (runExceptT (runMaybeT (runIdentityT m))) 1)) 2) id
  try "over Cont'" (jumping ++ everything) (\m -> runCont (Strict.runRWST (runErrorT m) 1 2) id)
  try "function" reading ($ 1)
  try "pair" writing (id :: (String, Int) -> (String, Int))
  try "Either" failing (id :: Either String Int -> Either String Int)
  print (throwError () `catchError` \() -> Just 1)
  (liftIO (throwError (userError "no")) `catchError` print) :: IO ()
  print (take 5 (evalState (mapM (\n -> state (\s -> (s, s + n))) [1 ..]) 0))
  print (take 5 (execWriter (forever (tell "ab"))), getSum (execWriter (mapM_ (tell . Sum) [1 .. 10])))
