{-# LANGUAGE BangPatterns, LambdaCase, RankNTypes, ScopedTypeVariables, ViewPatterns #-}
-- View patterns in every place that takes a pattern, with their scope and strictness.
import Control.Exception
import Data.Char
import Data.List (sort, stripPrefix, uncons)
import Text.Read (readMaybe)

command :: String -> String
command (stripPrefix "go " -> Just (words -> [place])) = "to " ++ place
command (stripPrefix "add " -> Just (map read . words -> numbers)) | sum numbers > 0 = show (sum numbers :: Int)
command (readMaybe -> Just (n :: Int)) = "number " ++ show n
command "" = "nothing"
command whole@(map toLower -> "quit") = "leaving by " ++ whole
command _ = "unknown"

-- A view sees the variables to its left.
find :: Eq k => k -> [(k, v)] -> Maybe v
find key (lookup key -> found) = found

inTuple :: (Int -> Int, Int) -> Bool
inTuple (f, f -> 4) = True
inTuple _ = False

inList :: [Int] -> Bool
inList [a, subtract a -> 1, (== a + 2) -> True] = True
inList _ = False

-- It does not see those to its right.
limit :: Int
limit = 10

rightward :: Int -> Int -> (Int, Int)
rightward (min limit -> n) limit = (n, limit)

-- The arrow groups to the right.
chained :: String -> Int
chained (words -> map length -> maximum -> n) = n

data Point = Point {across :: Int, down :: Int}

inRecord :: Point -> Int
inRecord Point {across = abs -> a, down = (negate -> d)} = a + d

expressions :: Int -> String
expressions (\n -> n `mod` 15 -> 0) = "lambda"
expressions ((`mod` 5) -> 0) = "section"
expressions (\case { 1 -> True; _ -> False } -> True) = "case"
expressions (if limit > 5 then even else odd -> True) = "if"
expressions ((fromIntegral :: Int -> Double) -> d) = show d

size (uncons -> Nothing) = 0
size (uncons -> Just (_, size -> n)) = n + 1

(length -> a) +++ (length -> b) = a + b

polymorphic :: (forall a. [a] -> [a]) -> String
polymorphic (($ "abc") -> s) = s

(divMod 17 -> (quotient, remainder)) = 5 :: Int

forced :: a -> IO ()
forced x = (evaluate x >> putStrLn "fine") `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  mapM_ (putStrLn . command) ["go home", "go far away", "add 1 2", "add 0", "42", "", "QUIT"]
  print (find 2 [(1, 'a'), (2, 'b')], inTuple ((* 2), 2), inTuple (id, 2), inList [1, 2, 3], inList [1, 2, 4])
  print (rightward 50 3, chained "a abc ab", inRecord (Point (-1) 5), map expressions [30, 5, 1, 2, 3])
  print (size "abc", "ab" +++ [(), ()], polymorphic reverse, quotient, remainder)
  (sort -> smallest : _) <- return [3, 1, 2]
  let (reverse -> backwards) = "abc"
      (splitAt smallest -> (front, back)) = backwards
  print (smallest, front, back, (\(succ -> c) -> c) 'a')
  print [n | (readMaybe -> Just (n :: Int)) <- words "1 x 3"]
  print (do { (even -> True) <- Just 1; return () }, case 3 of { n | (odd -> True) <- n -> "odd"; _ -> "even" })
  forced ((\(const 1 -> 1) -> ()) (error "argument"))
  forced ((\(error "view" -> _) -> ()) ())
  forced ((\(error "view" -> !_) -> ()) ())
  forced ((\ !(const 1 -> _) -> ()) (error "bang"))
  forced ((\ ~(error "lazy" -> Just _) -> ()) ())
  forced (case (False, ()) of { (True, error "order" -> ()) -> (); _ -> () })
