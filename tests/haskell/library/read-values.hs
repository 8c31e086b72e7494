-- Read at the basic types, and instances written with either method.
import Data.Ratio
import Text.Read

data Old = Old Int deriving Show

instance Read Old where
  readsPrec context =
    readParen (context > 10) (\text -> [(Old n, rest) | ("Old", s) <- lex text, (n, rest) <- readsPrec 11 s])

data New = New Int | Int :+ Int deriving Show

instance Read New where
  readPrec = parens (choice [prefix, operator])
    where
      prefix = prec 10 (do Ident "New" <- lexP; New <$> step readPrec)
      operator = prec 5 (do a <- step readPrec; Symbol ":+" <- lexP; (a :+) <$> step readPrec)
  readListPrec = readListPrecDefault
  readList = readListDefault

try :: (Read a, Show a) => a -> [String] -> IO ()
try witness texts = print [reads text `asTypeOf` [(witness, "")] | text <- texts]

main :: IO ()
main = do
  let numbers = ["", " 12 x", "- 3"] ++ words "1 -3 (-3) -(3) ((4)) (4 +1 0x1F 1.0 1e2 --1 18446744073709551617"
  try (0 :: Int) numbers
  try (0 :: Word) numbers
  try (0 :: Integer) numbers
  try (0 :: Double) (numbers ++ words "NaN -Infinity -0 0.1 1e400 1e-400 5e-324 .5 1e99999999999999999999")
  try (0 :: Float) ["0.1", "16777217", "1e39", "1e-45", "-0.0"]
  try (0 :: Rational) ["1 % 2", "-2%4", "(-2) % 4", "(1 % (-2))", "1"]
  print [readsPrec context "-1" :: [(Int, String)] | context <- [6, 7]]
  try 'a' ["'a'", "('\\n') ", "a", "\"a\""]
  try "" ["\"a\\tb\"", "['a', 'b']", "(\"\")", "[]", "'a'"]
  try [0 :: Int] ["[]", " [ 1 , -2 ] x", "([1])", "[1,]", "[1", "[,]", "[(1),2]"]
  try [[True]] ["[[True],[],[False,(True)]]", "[[true]]"]
  try () ["()", "( )", "(())", "("]
  try (0 :: Int, 'a') ["(1,'a')", "((-1, 'a'))", "(1)", "(1,'a',2)"]
  try (Just (Left 0 `asTypeOf` Right LT))
    ["Nothing", "Just (Left 1)", "Just (Right GT)", "Just Left 1", "Just (Left -1)"]
  try [Old 0] ["[Old 1, (Old (-2))]", "[Old -1]"]
  try (Just (Old 0)) ["Just (Old 1)", "Just Old 1", "Just ((Old 1))"]
  try [New 0] ["[New 1, 2 :+ -3, (4 :+ 5)]", "[New]"]
  print (read "(1,2,3)" :: (Int, Int, Int), read "(1,2,3,4,5,6)" :: (Int, Int, Int, Int, Int, Int))
  print (read "(1,2,3,4,5,6,7,8,9,10,11,12,13,14,())" `asTypeOf` (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, ()))
  print (readMaybe " 1 " :: Maybe Int, readMaybe "1 x" :: Maybe Int, readEither "" :: Either String Int)
  print (read (concat (replicate 12 "1234567890")) % 10 ^ 115 > (12345 :: Rational))
  print (readList "[1] " :: [([Int], String)])
  print (readPrec_to_S ((,) <$> get <*> look <++ pfail) 0 "ab", readPrec_to_S (reset (prec 0 get)) 11 "a", minPrec)
  print (readPrec_to_S (readS_to_Prec (\n text -> [(n, text)]) +++ step (readP_to_Prec return)) 3 "a")
