{-# LANGUAGE ApplicativeDo, RecordWildCards #-}
-- A block of independent statements needs no monad.
import Control.Applicative

data Point = Point {x :: Int, y :: Int} deriving Show

point :: Applicative f => f Int -> f Int -> f Point
point across down = do
  x <- across
  y <- down
  pure Point {..}

twice :: Functor f => f Int -> f Int
twice action = do
  n <- action
  return $ n + n

main :: IO ()
main = do
  print (getZipList (point (ZipList [1 ..]) (ZipList [5, 6])), twice ("a", 2))
  print (getConst (do { Const "a"; ~(a, b) <- Const "b"; _ <- Const "c"; pure (a && b) }))
  print (do { x <- [1, 2]; y <- [x, 7]; p <- [Point {..}]; pure p })
  print (do { Just n <- [Just 1, Nothing]; m <- [10, 20]; return (n + m) })
