{-# LANGUAGE BangPatterns, BinaryLiterals, EmptyCase, ImportQualifiedPost, LambdaCase, MultiWayIf, NamedFieldPuns #-}
{-# LANGUAGE NumericUnderscores, TupleSections #-}
-- Bangs, literals, empty cases, `\case`, multi-way `if`, puns, tuple sections and `qualified` after the name.
import Control.Exception
import Data.Char qualified
import Data.List qualified as List (sort)
import Data.Maybe qualified as Maybe hiding (fromJust)

data Never
data Point = Point {x :: Int, y :: Int} deriving Show

absurd :: Never -> a
absurd never = case never of {}

classify :: Maybe Int -> String
classify = \case
  Just 0b11 -> "three"
  Just n | n >= 1_000 -> big | n < 0 -> "negative"
    where big = "big"
  _ -> "other"

grade :: Int -> Maybe Int -> String
grade n m = if | n > 10, even n -> "even"
               | Just k <- m, let twice = 2 * k, twice == n -> "double"
               | n > 0 -> if | n == 1 -> "one"
                             | n == 2 -> "two"
               | otherwise -> "none"

mirror :: Point -> Point
mirror point@Point {x, y = 0} = point {x}
mirror Point {x = y, y = x} = Point {x, y}

forced :: a -> IO ()
forced value = (evaluate value >> putStrLn "fine") `catches`
  [Handler (\(ErrorCall message) -> putStrLn message), Handler (\(PatternMatchFail _) -> putStrLn "no match")]

main :: IO ()
main = do
  print (0b101, 0B1111_0000, -0b1, 1_000_000, 0xff_ff, 0x_f, 0o7_7, 1_0.2_5, 1e+1_0, 1_e2, 1__0)
  print (map classify [Just 3, Just 1000, Just (-1), Just 5, Nothing])
  print ([grade 12 Nothing, grade 4 (Just 2), grade 2 Nothing])
  print (mirror (Point 1 2), mirror (Point 1 0), let Point {y} = Point 3 4 in y)
  print (map (,True) "a", (1,) 2, (,2,) 1 3, (,,'c',) 1 2 4)
  print ((1,,) 2 3, zipWith (,0,) "a" "b", (,) <$> Just 1 <*> Just 2)
  print (List.sort "ba", Data.Char.ord 'a', Maybe.isJust Nothing)
  forced (absurd (error "empty case"))
  forced ((\case {}) 'x')
  forced (grade 3 Nothing)
  forced (let f !_ = () in f (error "argument"))
  forced (let !a = error "let" in ())
  forced (let !(a, b) = (error "inside", 1) in ())
  forced (let (!a, b) = (error "unused", 1) in ())
  forced (let (!a, b) = (error "used", 1) in b)
  forced (let ![a] = "ab" in ())
  forced (case Just (error "nested") of Just !_ -> ())
  forced (let f n | n > 0 = () where !m = error "where" in f 1)
  forced (length [() | !_ <- [error "generator"]])
  forced (let !xs = 1 : xs in take 2 xs)
  forced ((error "section",) `seq` (,error "component") 1)
  forced (let f !a _ = a in f (error "partial application"))
