-- Measures class-heavy parser combinators: renders random JSON documents and parses them back.
module Main (main) where

import Control.Applicative
import Control.Monad
import Data.Char
import Data.List (foldl', intersperse)

data Json = Null | Bool Bool | Number Int | String String | Array [Json] | Object [(String, Json)]
  deriving (Eq)

data Input = Input {offset :: !Int, remaining :: String}

data Reply a = Ok a Input | Failed Int String

newtype Parser a = Parser {runParser :: Input -> Reply a}

instance Functor Parser where
  fmap = liftM

instance Applicative Parser where
  pure = Parser . Ok
  (<*>) = ap

instance Monad Parser where
  p >>= f = Parser $ \input -> case runParser p input of
    Ok x rest -> runParser (f x) rest
    Failed at wanted -> Failed at wanted

-- Choice backtracks, and keeps the failure that got furthest.
instance Alternative Parser where
  empty = expected "nothing"
  p <|> q = Parser $ \input -> case runParser p input of
    first@(Failed at _) -> case runParser q input of
      Failed at' _ | at' < at -> first
      second -> second
    success -> success

expected :: String -> Parser a
expected wanted = Parser $ \input -> Failed (offset input) wanted

satisfy :: String -> (Char -> Bool) -> Parser Char
satisfy wanted ok = Parser $ \(Input at text) -> case text of
  c : rest | ok c -> Ok c (Input (at + 1) rest)
  _ -> Failed at wanted

end :: Parser ()
end = Parser $ \input -> if null (remaining input) then Ok () input else Failed (offset input) "the end"

char :: Char -> Parser Char
char c = satisfy (show c) (== c)

spaces :: Parser ()
spaces = void (many (satisfy "a space" isSpace))

symbol :: String -> Parser String
symbol text = traverse char text <* spaces

sepBy :: Alternative f => f a -> f b -> f [a]
sepBy item separator = liftA2 (:) item (many (separator *> item)) <|> pure []

between :: Applicative f => f open -> f close -> f a -> f a
between open close item = open *> item <* close

number :: Parser Int
number = do
  sign <- negate <$ char '-' <|> pure id
  digits <- some (satisfy "a digit" isDigit)
  spaces
  return (sign (foldl' (\n d -> 10 * n + digitToInt d) 0 digits))

quoted :: Parser String
quoted = between (char '"') (symbol "\"") (many (plain <|> char '\\' *> escape))
  where
    plain = satisfy "a character" (`notElem` "\"\\")
    escape = char '"' <|> char '\\' <|> '\n' <$ char 'n'

value :: Parser Json
value =
  Null <$ symbol "null"
    <|> Bool <$> (True <$ symbol "true" <|> False <$ symbol "false")
    <|> Number <$> number
    <|> String <$> quoted
    <|> Array <$> listOf "[" "]" value
    <|> Object <$> listOf "{" "}" ((,) <$> quoted <* symbol ":" <*> value)
  where
    listOf open close item = between (symbol open) (symbol close) (item `sepBy` symbol ",")

parse :: String -> Either String Json
parse text = case runParser (spaces *> value <* end) (Input 0 text) of
  Ok json _ -> Right json
  Failed at wanted -> Left ("expected " ++ wanted ++ " at " ++ show at)

render :: Json -> ShowS
render json = case json of
  Null -> showString "null"
  Bool b -> showString (if b then "true" else "false")
  Number n -> shows n
  String s -> shows s
  Array items -> showChar '[' . commas (map render items) . showChar ']'
  Object fields -> showString "{ " . commas [shows k . showString ": " . render v | (k, v) <- fields] . showString " }"
  where
    commas = foldr (.) id . intersperse (showString ", ")

next :: Int -> Int
next seed = (seed * 1103515245 + 12345) `mod` 2147483648

generate :: Int -> Int -> Json
generate depth seed
  | depth > 0 && even pick = Array children
  | depth > 0 = Object (zip names children)
  | otherwise = [Null, Bool (odd (seed `div` 8192)), Number (seed `div` 999 - 900000), String name] !! (pick `mod` 4)
  where
    pick = seed `div` 65536
    children = [generate (depth - 1) (next (seed + 7919 * i)) | i <- [1 .. 2 + pick `mod` 5]]
    names = ["id", "name", "a \"quoted\" key", "two\nlines", "back\\slash", "children"]
    name = names !! (pick `mod` 5)

size :: Json -> Int
size (Array items) = 1 + sum (map size items)
size (Object fields) = 1 + sum (map (size . snd) fields)
size _ = 1

main :: IO ()
main = do
  forM_ [1 .. 7] $ \batch -> do
    let documents = [generate 4 (next (1000 * batch + i)) | i <- [1 .. 150]]
        sizes = [size parsed | json <- documents, Right parsed <- [parse (render json "")], parsed == json]
    putStrLn (show (length sizes) ++ " documents survive, with " ++ show (sum sizes) ++ " values")
  forM_ ["[1, 2", "{\"a\" 1}", "[true] x"] $ putStrLn . either id (`render` "") . parse
