-- Text.Printf: a program's own instances, and the errors.
import Control.Exception
import Text.Printf

data Probe = Probe

instance PrintfArg Probe where
  formatArg _ (FieldFormat width precision adjustment sign alternate modifiers letter) =
    shows (width, precision, fmap adjustmentFlag adjustment, fmap signFlag sign, alternate, modifiers, letter)
    where
      adjustmentFlag LeftAdjust = '-'
      adjustmentFlag ZeroPad = '0'
      signFlag SignPlus = '+'
      signFlag SignSpace = ' '
  parseFormat _ format = case span (== '!') format of
    (marks, letter : rest) -> FormatParse marks letter rest
    _ -> errorShortFormat

newtype Cents = Cents Integer

instance PrintfArg Cents where
  formatArg (Cents n) field = case fmtChar (vFmt 'm' field) of
    'm' -> formatRealFloat (fromInteger n / 100 :: Double) field {fmtChar = 'f', fmtPrecision = Just 2}
    'd' -> formatInteger n field
    's' -> formatString (show n ++ "c") field
    'c' -> formatChar '$' field
    'x' -> formatInt (fromInteger n :: Int) field
    letter -> errorBadFormat letter

newtype Letter = Letter Char deriving Show

instance IsChar Letter where
  toChar (Letter c) = c
  fromChar = Letter

attempt :: String -> IO ()
attempt text = (evaluate (length text) >> putStrLn text) `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  mapM_ (\format -> attempt (printf format Probe)) ["%z", "%0-5.3!!z.", "% +#0.z", "%+ 5%", "%5-z", "%.1.2z", "%!"]
  attempt (printf "%0*.*z" (-5 :: Int) (-2 :: Int) Probe)
  mapM_ (\format -> attempt (printf format (Cents 1250))) ["%v", "%8m", "%d", "%-6s|", "%2c", "%#x", "%q", "%ld"]
  print (printf "%s!" [Letter 'a'] :: [Letter])
  let one = 1 :: Int
  mapM_ attempt
    [ printf "%d", printf "%", printf "%d %d" one, printf "none" one, printf "%" one, printf "%hh" one, printf "%*d" one
    , printf "%s" one, printf "%f" one, printf "%d" "a", printf "%c" "a", printf "%d" (1.5 :: Double), printf "%s" 'a'
    , printf "%lf" (1.5 :: Double), printf "%hhhd" one, printf "%c" (-one), printf "%.1c" 'a', printf "%lc" 'a'
    , printf "%x" (-1 :: Integer), printf "%hhx" (-257 * one), printf "%*d" "a" one, printf "%*d" Probe one
    , formatInt (-one) (FieldFormat Nothing Nothing Nothing Nothing False "q" 'x') "", perror "own", errorBadArgument
    ]
  printf "lost %d %d\n" one `catch` \(ErrorCall message) -> putStrLn message
