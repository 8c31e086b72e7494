-- Data.Char, on the edges of ASCII and on a character of each category.
import Data.Char
import Control.Exception

samples :: String
samples = "\0\t\r\US /09:@AFGZ[`afgz{~\DEL\x85\xa0\xaa\xad\xb2\xb5\xdf\xff"
  ++ "\x130\x149\x1c4\x1c5\x1c6\x2b0\x301\x378\x3a3\x3c2\x488\x660\x903\x10d0\x1f80\x1f88\x1fb3"
  ++ "\x2010\x2018\x2019\x2028\x2029\x203f\x20ac\x2160\x2603\x3000\xd800\xe000\x10400\x1f600\x10ffff"

tests :: [Char -> Bool]
tests =
  [ isControl, isSpace, isLower, isUpper, isAlpha, isLetter, isAlphaNum, isPrint, isDigit, isOctDigit, isHexDigit
  , isMark, isNumber, isPunctuation, isSymbol, isSeparator, isAscii, isLatin1, isAsciiUpper, isAsciiLower ]

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  mapM_ (\c -> putStrLn (unwords [[if t c then 'x' else '.' | t <- tests], show [c, toUpper c, toLower c, toTitle c],
                                  show (generalCategory c)])) samples
  mapM_ (attempt . chr) [-1, 0, 0x10ffff, 0x110000]
  mapM_ (attempt . digitToInt) "09afAFg/"
  mapM_ (attempt . intToDigit) [-1, 0, 9, 10, 15, 16]
  print (ord 'λ', minBound :: GeneralCategory, succ Space, read "Format" :: GeneralCategory)
  print (showLitChar '\200' "1", readLitChar "\\nx", lexLitChar "\\DELx")
