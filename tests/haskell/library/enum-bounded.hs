-- Enum and Bounded of the basic types: ranges that touch the ends, defaults and error messages.
import Control.Exception

newtype Tens = Tens Int deriving Show

instance Enum Tens where
  toEnum n = Tens (10 * n)
  fromEnum (Tens n) = n `div` 10

main :: IO ()
main = do
  let ends = [minBound, -1, 0, maxBound - 1, maxBound :: Int]
  sequence_ [print [take 4 [a, b .. c] | c <- ends] | a <- ends, b <- ends]
  print ([maxBound - 1 :: Int ..], [minBound + 3, minBound + 1 :: Int ..], [3 .. 2 :: Int], [1, 4 .. 10 :: Int])
  print (['a' .. 'e'], ['z', 'x' .. 'q'], ['\1114110' ..], ['\4', '\2' ..], succ 'a', pred 'b', toEnum 955 :: Char)
  print ([False ..], [True, False ..], take 3 [True, True ..], [True .. False], map fromEnum [False, True])
  print ([LT ..], [GT, EQ ..], [LT, GT ..], [EQ .. GT], map succ [LT, EQ], map pred [EQ, GT])
  print ([() ..], take 3 [(), () ..], [() .. ()], fromEnum ())
  print (succ (Tens 10), pred (Tens 10), take 2 [Tens 0 ..], take 2 [Tens 0, Tens 30 ..], [Tens 50, Tens 30 .. Tens 0])
  mapM_ attempt [succ maxBound, pred minBound :: Int]
  mapM_ attempt [succ maxBound, pred minBound, toEnum (-1), toEnum 0x110000 :: Char]
  mapM_ attempt [succ maxBound, pred minBound, toEnum 2 :: Bool]
  mapM_ attempt [succ maxBound, pred minBound, toEnum 3 :: Ordering]
  mapM_ attempt [succ maxBound, pred minBound, toEnum 1 :: ()]
  print [minBound, maxBound :: (Int, Char, Bool, Ordering, ())]
  print (maxBound :: ((), (), (), (), (), (), (), (), (), (), (), (), (), (), Bool))

attempt :: Show a => a -> IO ()
attempt x = (evaluate (length (show x)) >> print x) `catch` \e -> putStrLn ("! " ++ show (e :: SomeException))
