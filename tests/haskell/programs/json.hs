-- Parser combinators through Functor, Applicative and Monad, reading and printing JSON.
module Main (main) where

import Data.Char
import Data.List (intercalate)
import Numeric (readHex)

data Json = Null | Bool Bool | Number Double | String String | Array [Json] | Object [(String, Json)]
  deriving (Eq, Show)

newtype Parser a = Parser { runParser :: String -> Maybe (a, String) }

instance Functor Parser where
  fmap f p = Parser $ \s -> fmap (\(a, rest) -> (f a, rest)) (runParser p s)

instance Applicative Parser where
  pure a = Parser $ \s -> Just (a, s)
  pf <*> pa = do { f <- pf; f <$> pa }

instance Monad Parser where
  p >>= f = Parser $ \s -> runParser p s >>= \(a, rest) -> runParser (f a) rest

instance MonadFail Parser where
  fail _ = Parser (const Nothing)

infixl 3 <|>
(<|>) :: Parser a -> Parser a -> Parser a
p <|> q = Parser $ \s -> maybe (runParser q s) Just (runParser p s)

many, some :: Parser a -> Parser [a]
many p = some p <|> pure []
some p = (:) <$> p <*> many p

satisfy :: (Char -> Bool) -> Parser Char
satisfy ok = Parser next
  where next (c : cs) | ok c = Just (c, cs)
        next _ = Nothing

char = satisfy . (==)
token p = p <* many (satisfy isSpace)
symbol = token . traverse char
commaSeparated open close p = symbol open *> ((:) <$> p <*> many (symbol "," *> p) <|> pure []) <* symbol close

json :: Parser Json
json = Null <$ symbol "null"
   <|> Bool True <$ symbol "true"
   <|> Bool False <$ symbol "false"
   <|> Number <$> token number
   <|> String <$> string
   <|> Array <$> commaSeparated "[" "]" json
   <|> Object <$> commaSeparated "{" "}" ((,) <$> string <* symbol ":" <*> json)
  where
    number = read . concat <$> sequence [optional (symbol "-"), digits, after '.', after 'e']
    digits = some (satisfy isDigit)
    after c = optional ((:) <$> char c <*> digits)
    optional p = p <|> pure ""
    string = token (char '"' *> many (char '\\' *> escape <|> satisfy (/= '"')) <* char '"')
    escape = '\n' <$ char 'n' <|> char 'u' *> unicode <|> satisfy (`elem` "\"\\/")
    unicode = do
      [(code, "")] <- readHex <$> sequence (replicate 4 (satisfy isHexDigit))
      return (chr code)

render :: Int -> Json -> String
render _ Null = "null"
render _ (Bool b) = map toLower (show b)
render _ (Number n) | n == fromInteger (round n) = show (round n :: Integer)
                    | otherwise = show n
render _ (String s) = show s
render d (Array xs) = "[" ++ intercalate ", " (map (render d) xs) ++ "]"
render d (Object fields) = "{" ++ intercalate "," (map field fields) ++ newline d ++ "}"
  where field (key, value) = newline (d + 2) ++ show key ++ ": " ++ render (d + 2) value
        newline n = '\n' : replicate n ' '

main :: IO ()
main = do
  let text = "{\"name\": \"caf\\u00e9\\n\", \"sizes\": [1, -2.5, 3e2], \
             \\"more\": {\"ok\": true, \"none\": null, \"e\": []}}"
      Just (value, "") = runParser json text
  print value
  putStrLn (render 0 value)
  mapM_ (print . runParser json) ["[1,]", "[1] x", "{\"a\" 1}"]
