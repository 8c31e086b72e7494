-- The module Numeric.
import Control.Exception
import Data.Char
import Numeric

main :: IO ()
main = do
  let samples = [0, -0, 0.005, 0.0125, 0.25, 0.5, 2.5, -9.996, 1234.5, 1e7, 1 / 0] :: [Double]
  sequence_
    [ putStrLn (unwords [format places x "" | x <- samples])
    | format <- [showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt]
    , places <- [Nothing, Just 0, Just 2]
    ]
  print (showEFloat (Just (-1)) 9.5 "", showFFloat (Just (-1)) 0.51 "", showFFloat (Just 12) (0.1 :: Float) "")
  print [showHFloat x "" | x <- [0, -0, 1, 212.21, 7.812499999999999e-3, 5e-324, 0 / 0 :: Double]]
  print (showHFloat (-12.76 :: Float) "", showFloat 0.05 "!")
  print [floatToDigits base x | base <- [2, 10, 16], x <- [0, 5.5, 0.1, 256 :: Float]]
  print (showInt 0 "", showInt (10 ^ 20) "", showHex (2 ^ 70 - 1) "", showOct 511 "", showIntAtBase 3 intToDigit 47 "")
  mapM_ attempt [showInt (-1) "", showHex (-1) "", showIntAtBase 1 intToDigit 3 ""]
  print [showSigned showHex p x "" | p <- [6, 7], x <- [-255, 255]]
  print [[reader text | text <- ["", "19f", " 1", "-1", "Ff."]] | reader <- [readDec, readOct, readHex :: ReadS Int]]
  print (readInt 2 (`elem` "01") digitToInt "1012" :: [(Integer, String)], lexDigits "12a", lexDigits "a")
  print (map readFloat ["1.5e2x", " 0x10 ", "1.", "NaN", "-1", "2e-1"] :: [[(Double, String)]])
  print (map (readSigned readDec) ["( - 3) x", "-4", " 5", "1.5", "--1"] :: [[(Int, String)]])
  print (map fromRat [0, 1 / 3, -1e23, 1e400, 3e-324, 2e-324] :: [Double], fromRat 16777219 :: Float)

attempt :: Show a => a -> IO ()
attempt x = (evaluate (length (show x)) >> print x) `catch` \e -> putStrLn ("! " ++ show (e :: SomeException))
