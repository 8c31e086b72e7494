-- Hierarchies of exceptions, the place in an ErrorCall, Data.Dynamic, and type applications to library functions.
{-# LANGUAGE ExistentialQuantification, ScopedTypeVariables, TypeApplications #-}
import Control.Exception
import Data.Dynamic
import Data.Fixed
import Data.Functor.Compose
import Data.Functor.Const
import Data.Typeable
import Text.Read (readMaybe)

data Failure = forall e. Exception e => Failure e

instance Show Failure where show (Failure e) = "Failure " ++ show e
instance Exception Failure

data Syntax = Unexpected Char | Unclosed
  deriving (Show, Eq)

instance Exception Syntax where
  toException = toException . Failure
  fromException raised = fromException raised >>= \(Failure e) -> cast e

newtype Tagged a = Tagged a
  deriving (Show)

instance (Typeable a, Show a) => Exception (Tagged a)

classify :: () -> IO ()
classify x = (evaluate x >> putStrLn "none") `catches`
  [ Handler (\(Tagged (n :: Int)) -> putStrLn ("number " ++ show n))
  , Handler (\e -> if e == Unclosed then putStrLn "unclosed" else throwIO e)
  , Handler (\(dynamic :: Dynamic) -> print (fromDyn dynamic 'z'))
  , Handler (\(ErrorCallWithLocation message place) -> print (message, length (lines place)))
  , Handler (\(SomeException e) -> print (typeOf e))
  ]

main :: IO ()
main = do
  mapM_ (handle @Failure print . classify)
    [ (), throw (Tagged (1 :: Int)), throw (Tagged "a"), throw Unclosed, throw (Unexpected 'x')
    , throw (Failure Overflow), throw (toDyn 'a'), error "placed", errorWithoutStackTrace "plain", undefined
    , throw @_ @() @ArithException Denormal
    ]
  Left placed <- try @ErrorCall (evaluate (error "placed"))
  print (placed == ErrorCall "placed", compare placed (ErrorCall "q"), length (lines (show placed)))
  print [ErrorCall "a", ErrorCallWithLocation "b" "c"]
  let values = [toDyn not, toDyn True, toDyn [Just 'a'], toDyn ((+) @Int), toDyn (2 :: Int)]
  print (values, map (fromDynamic @Bool) values, map dynTypeRep values)
  print [result | f <- values, x <- values, Just result <- [dynApply f x]]
  print (fromDynamic @Int (foldl1 dynApp [values !! 3, values !! 4, values !! 4]))
  try @ErrorCall (evaluate (dynApp (toDyn not) (toDyn 'a'))) >>= print
  print (read @Int "1", show @Double 1, fromIntegral @Int @Double 2, maxBound @Char, pure @[] 1, toEnum @Bool 1)
  print (fmap @Maybe @Int @String show (Just 1), either @Int @String @Bool show show (Left 1), readMaybe @Centi "1")
  print (foldr @[] @Int @Double ((+) . fromIntegral) 0 [1], realToFrac @Float @Double 0.5, round @Double @Int 2.5)
  print (Const 1 :: Const Int Maybe, getCompose (pure @(Compose [] Maybe) 'a'))
