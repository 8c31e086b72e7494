-- Text.ParserCombinators.ReadP: every combinator, and the order of its results.
import Data.Char
import Text.ParserCombinators.ReadP

try :: Show a => ReadP a -> [String] -> IO ()
try parser texts = print (map (readP_to_S parser) texts)

number :: ReadP Int
number = read <$> munch1 isDigit

main :: IO ()
main = do
  let texts = ["", "a", "aab", "b"]
      a = char 'a'
      minus = (-) <$ char '-'
      token = readS_to_P lex
  try get texts
  try (look <* eof) texts
  try (satisfy (> 'a') +++ pfail) texts
  try (choice [string "aa", string "a", string "", "A" <$ a, choice []]) texts
  try (string "aa" <++ string "a" <++ return "none") texts
  try (many a <++ return "none") texts
  try (gather (many a >> optional (char 'b'))) texts
  mapM_ (`try` texts) [munch (== 'a'), munch1 (== 'a'), count 2 a, many a, many1 a, manyTill get (char 'b')]
  mapM_ (`try` texts) [skipMany a, skipMany1 a, optional a]
  try (option 'z' a) texts
  try (skipSpaces >> between (char '(') (char ')') number) [" \n(12)x", "(", "()"]
  mapM_ (\combinator -> try (combinator number (char ',')) ["", "1", "1,2,"]) [sepBy, sepBy1, endBy, endBy1]
  mapM_ (`try` ["", "9-3-2"]) [chainl number minus 0, chainr number minus 0, chainl1 number minus, chainr1 number minus]
  try (many (string "a" +++ string "aa") <* eof) ["aaaa"]
  try (option "x" (return "y") +++ (look >> return "z") +++ return "w") [""]
  try (token +++ string "a" +++ return "" +++ fmap reverse token) ["ab c"]
  try ((token <++ return "none") >>= \first -> fmap (first ++) (many get)) ["ab c", "'"]
  try (do { 'a' <- get; get }) texts
  print (length (fst (last (readP_to_S (sepBy number (char ',')) (concat (replicate 100 "12,"))))))
