-- Each argument is a way to fail. A comment names each line that a chain has to lead to.
import Control.Exception
import Control.Monad
import qualified Data.Map as Map
import System.Environment
import System.Exit

inner :: [Int] -> Int
inner xs = head xs -- inner

middle :: [Int] -> Int
middle xs = inner (filter even xs) -- middle

outer :: Int -> Int
outer n = middle [1, 3 .. n] -- outer

price :: Map.Map Int Int -> Int -> Int
price table key = table Map.! key -- price
{-# NOINLINE price #-}

ratio :: Int -> Int -> Int
ratio a b = a `div` b -- ratio
{-# NOINLINE ratio #-}

-- It raises and catches the same constant as `ratio` does, and makes the collector run.
cleanUp :: Int -> IO ()
cleanUp n = do
  outcome <- try (evaluate (n `mod` (n - n))) -- harmless
  print (outcome :: Either ArithException Int, length (show [1 .. 100 * n]))

nested :: Int -> IO () -> IO ()
nested 0 action = action
nested depth action = nested (depth - 1) action `finally` return ()

ping, pong, climb, sink :: Int -> Int
ping n = if n < 0 then 0 else 1 + pong (n + 1) -- ping
pong n = 2 * ping (n + 1) -- pong
climb n = if n < 0 then 0 else n + climb (n + 1) -- climb
sink n = if n == 0 then error "bottom" else n + sink (n - 1) -- sink

knot :: Int -> Int
knot n = width
  where
    width = height + n -- width
    height = length (show width) -- height

main :: IO ()
main = do
  [way, size] <- getArgs
  let n = read size
      table = Map.fromList (zip [1 .. n] [2 ..])
  print (head [n .. 2 * n], table Map.! 1)
  case way of
    "head" -> print (outer n) -- main
    "map" -> print (price table 0)
    "bracket" -> bracket (return n) cleanUp $ \_ ->
      nested 30 (print (ratio n 0) `catch` \e -> print (e :: IOException)) -- guarded
    "caught" -> cleanUp n >> print (ratio n 0)
    "rethrown" -> print (sink n) `catch` \e -> do
      putStrLn "logged"
      throwIO (e :: ErrorCall)
    "action" -> do
      when (n > 0) (throwIO Overflow) -- statement
      putStrLn "too late"
    "last" -> ioError (userError size) -- last
    "deep" -> print (sink (10000 * n)) -- deep
    "mutual" -> print (ping n)
    "overflow" -> print (climb n) -- overflow
    "loop" -> print (knot n)
    _ -> cleanUp n >> exitFailure
