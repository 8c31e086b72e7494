-- A little test framework that catches whatever its tests throw. Some tests fail, so it exits with 1.
{-# LANGUAGE DeriveFoldable, DeriveFunctor, DeriveTraversable, FlexibleInstances, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE LambdaCase, RankNTypes, ScopedTypeVariables, TypeApplications #-}
{-# OPTIONS_GHC -Wno-incomplete-patterns -Wno-missing-fields #-}
module Main (main) where

import Control.DeepSeq (NFData (..), force, ($!!))
import Control.Exception
import Control.Monad
import Control.Monad.Writer
import Data.Array
import Data.IORef
import Data.List (isInfixOf, isPrefixOf, sort)
import qualified Data.List.NonEmpty as NonEmpty
import qualified Data.Map as Lazy
import qualified Data.Map.Strict as Strict
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import Data.Typeable (typeOf)
import GHC.Stack (HasCallStack, SrcLoc (..), callStack, getCallStack)
import Numeric.Natural (Natural)
import System.Exit
import System.IO.Error
import System.IO.Unsafe (unsafeInterleaveIO, unsafePerformIO)

-- The framework ---------------------------------------------------------------

data Tree a = Group String [Tree a] | Item String a
  deriving (Functor, Foldable, Traversable)

newtype SpecM a = SpecM (Writer [Tree (IO ())] a)
  deriving (Functor, Applicative, Monad)

type Spec = SpecM ()

data Verdict = Failed (Maybe Int) String | Pending deriving Show

instance Exception Verdict

class Example e where
  example :: HasCallStack => e -> IO ()

instance Example (IO ()) where example = id
instance Example Bool where example ok = unless ok (failure "the condition is false")
instance Example e => Example (Int -> e) where
  example f = forM_ [0, 1, -1, 7, maxBound, minBound] $ \n ->
    handleJust (\case Failed at why -> Just (at, why); _ -> Nothing)
               (\(at, why) -> throwIO (Failed at (why ++ " for " ++ show n)))
               (example (f n))

describe :: String -> Spec -> Spec
describe name (SpecM w) = SpecM (censor (pure . Group name) w)

it :: (HasCallStack, Example e) => String -> e -> Spec
it name e = SpecM (tell [Item name (example e)])

around :: (IO () -> IO ()) -> Spec -> Spec
around wrap (SpecM w) = SpecM (censor (map (fmap wrap)) w)

failure :: HasCallStack => String -> IO a
failure = throwIO . Failed line
  where line = getLast (foldMap (Last . Just . srcLocStartLine . snd) (getCallStack callStack))

infix 1 `shouldBe`, `shouldReturn`, `shouldThrow`

shouldBe :: (HasCallStack, Eq a, Show a) => a -> a -> IO ()
got `shouldBe` want = when (got /= want) $ failure ("expected " ++ show want ++ ", got " ++ show got)

shouldReturn :: (HasCallStack, Eq a, Show a) => IO a -> a -> IO ()
action `shouldReturn` want = action >>= (`shouldBe` want)

shouldThrow :: forall e a. (HasCallStack, Exception e) => IO a -> (e -> Bool) -> IO ()
action `shouldThrow` wanted = try action >>= \case
  Left e | wanted e -> pure ()
         | otherwise -> failure ("the wrong " ++ show (typeOf e) ++ ": " ++ show e)
  Right _ -> failure ("no " ++ show (typeOf (undefined :: e)))

runSpec :: Spec -> IO ()
runSpec (SpecM w) = do
  results <- traverse (traverse (try @SomeException)) (execWriter w)
  mapM_ (report "") results
  let (Sum passed, Sum others) = foldMap (foldMap (either (const (0, 1)) (const (1, 0)))) results
  putStrLn (show (passed :: Int) ++ " passed, " ++ show (others :: Int) ++ " did not")
  if others == 0 then exitSuccess else exitFailure
  where
    report pad (Group name ts) = putStrLn (pad ++ name) >> mapM_ (report ("  " ++ pad)) ts
    report pad (Item name r) = putStrLn (pad ++ name ++ ": " ++ either explain (const "ok") r)
    explain e@(SomeException inner)
      | Just Pending <- fromException e = "pending"
      | Just (Failed at why) <- fromException e = "FAILED" ++ foldMap ((" on line " ++) . show) at ++ ", " ++ why
      | otherwise = "CRASHED with " ++ show (typeOf inner) ++ ", " ++ takeWhile (/= '\n') (displayException e)

-- What is tested --------------------------------------------------------------

data Queue a = Queue [a] [a]

instance NFData a => NFData (Queue a) where
  rnf (Queue f b) = rnf f `seq` rnf b

enqueue :: a -> Queue a -> Queue a
enqueue x (Queue f b) = Queue f (x : b)

dequeue :: Queue a -> (a, Queue a)
dequeue (Queue (x : f) b) = (x, Queue f b)
dequeue (Queue [] b@(_ : _)) = dequeue (Queue (reverse b) [])

data Shape = Circle { radius :: Double } | Square { side :: Double }

journal :: IORef [String]
journal = unsafePerformIO (newIORef [])
{-# NOINLINE journal #-}

jot :: String -> IO ()
jot s = modifyIORef journal (++ [s])

main :: IO ()
main = runSpec $ do
  describe "queues" $ do
    let none = Queue [] [] :: Queue Int
    it "keep their order" $ fst (dequeue (foldr enqueue none [3, 2, 1])) `shouldBe` 1
    it "refuse when empty" $ evaluate (dequeue none) `shouldThrow` \(PatternMatchFail m) -> "dequeue" `isInfixOf` m
    it "are lazy" $ void (evaluate (enqueue undefined none))
    it "can be forced" $ evaluate (force (enqueue (error "deep") none)) `shouldThrow` (== ErrorCall "deep")
  describe "numbers" $ do
    it "abs is never negative" $ \(n :: Int) -> abs n >= 0
    it "div undoes times" $ \(n :: Int) -> (n * 2) `div` 2 `shouldBe` n
    it "anything divides 0" $ \(n :: Int) -> 0 `mod` n == 0
    it "naturals stop at 0" $ evaluate (2 - 3 :: Natural) `shouldThrow` (== Underflow)
    it "minBound overflows" $ evaluate (minBound `quot` (-1 :: Int)) `shouldThrow` (== DivideByZero)
    it "read is total" $ read "12x" == (12 :: Int)
  describe "containers" $ do
    it "lazy maps hold thunks" $ length (Lazy.insert 'k' undefined mempty) `shouldBe` 1
    it "strict maps do not" $ length (Strict.insert 'k' (throw (AssertionFailed "forced")) mempty) `shouldBe` 1
    it "keys are present" $ Lazy.singleton 'a' True Lazy.! 'b'
    it "sets have a least element" $ Set.findMin (Set.filter (> 'z') (Set.fromList "abc")) == 'a'
    it "sequences sort" $ Seq.sort (Seq.fromList "hello") `shouldBe` Seq.fromList (sort "world")
    it "arrays are filled" $ array (0, 1 :: Int) [(0, True)] ! 1
    it "lists are not empty" $ NonEmpty.head (NonEmpty.fromList ([] :: [Bool]))
    it "squares have a radius" $ radius (Square 2) > 0
    it "trees balance" (throwIO Pending :: IO ())
  describe "resources" . around (writeIORef journal [] >>) $ do
    it "are released in order" $ do
      let use name = bracket_ (jot ('+' : name)) (jot ('-' : name))
      use "a" (use "b" (ioError (userError "boom"))) `catchIOError` (jot . ioeGetErrorString)
      readIORef journal `shouldReturn` ["+a", "+b", "-b", "-a", "boom"]
    it "can be read lazily" $ do
      xs <- mapM (\s -> unsafeInterleaveIO (s <$ jot s)) ["x", "y", "z"]
      _ <- return $!! last xs
      readIORef journal `shouldReturn` ["z"]
    it "report missing files" $ readFile "missing.txt" `shouldThrow` isPermissionError
    it "report failed patterns" $ (do Just () <- pure Nothing; pure ()) `shouldThrow` \e ->
      isUserError e && "Pattern match" `isPrefixOf` ioeGetErrorString e
    it "survive an exit" (exitWith (ExitFailure 9) `finally` jot "bye" :: IO ())
