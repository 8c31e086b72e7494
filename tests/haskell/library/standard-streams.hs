-- The standard streams: lazy input, a write inside a write, and what is left of a string that fails.
{-# LANGUAGE ScopedTypeVariables #-}
import Control.Exception
import System.IO
import System.IO.Unsafe

failing :: String -> IO ()
failing text = putStr (text ++ undefined) `catch` \(_ :: ErrorCall) -> putStrLn "|"

main :: IO ()
main = do
  getChar >>= print
  getLine >>= putStrLn
  (readLn :: IO (Int, Bool)) >>= print
  isEOF >>= print
  interact (unlines . map reverse . lines)
  try getLine >>= either (\(e :: IOException) -> print e) putStrLn
  putStrLn ("outer " ++ unsafePerformIO (putStrLn "inner" >> return "again"))
  failing "lost\nlost"
  failing (take 2060 (cycle (replicate 99 '.' ++ "\n")))
  mapM_ (\mode -> hSetBuffering stdout mode >> failing "line\nrest") [LineBuffering, NoBuffering]
  mapM hGetBuffering [stdout, stderr] >>= print
  hPutStr stderr "to " >> hPrint stderr stderr
  errorWithoutStackTrace ("hidden" ++ errorWithoutStackTrace "the message fails")
