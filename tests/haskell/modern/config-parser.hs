-- Parser combinators with positions and merged expectations, used for a configuration format.
{-# LANGUAGE DeriveFunctor, FlexibleInstances, GADTs, LambdaCase, OverloadedStrings, RankNTypes, RecordWildCards #-}
{-# LANGUAGE ApplicativeDo #-}
module Main where

import Control.Applicative
import Control.Monad
import Data.Bifunctor
import Data.Char
import Data.Foldable
import Data.Functor
import Data.List (intercalate)
import Data.List.NonEmpty (NonEmpty (..), (<|), some1)
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Set (Set)
import qualified Data.Set as Set
import Data.String
import Data.Word
import Numeric (readHex)

-------------------------------------------------------------------------------
-- The library

data Input = Input { line, column :: {-# UNPACK #-} !Int, remaining :: String }

data Failure = Failure { at :: Input, expected :: Set String }

instance Semigroup Failure where
  a <> b = case compare (place a) (place b) of
      GT -> a
      LT -> b
      EQ -> a { expected = expected a <> expected b }
    where place Failure{ at = Input{..} } = (line, column)

instance Show Failure where
  show Failure{ at = Input{..}, .. } =
    show line ++ ":" ++ show column ++ ": unexpected " ++ found ++ "; expected " ++ intercalate ", " (toList expected)
    where found = case remaining of { [] -> "end of input"; c : _ -> show c }

-- | The failure that is passed along is the farthest one so far.
newtype Parser a = Parser
  { unParser :: forall r. Input -> Failure -> (Failure -> r) -> (a -> Input -> Failure -> r) -> r }
  deriving Functor

instance Applicative Parser where
  pure a = Parser $ \i e _ ok -> ok a i e
  {-# INLINE pure #-}
  (<*>) = ap

instance Monad Parser where
  Parser p >>= f = Parser $ \i e no ok -> p i e no (\a i' e' -> unParser (f a) i' e' no ok)
  {-# INLINE (>>=) #-}

instance MonadFail Parser where
  fail what = Parser $ \i e no _ -> no (e <> Failure i (Set.singleton what))

instance Alternative Parser where
  empty = Parser $ \_ e no _ -> no e
  Parser p <|> Parser q = Parser $ \i e no ok -> p i e (\e' -> q i e' no ok) ok

instance MonadPlus Parser

instance Semigroup a => Semigroup (Parser a) where (<>) = liftA2 (<>)
instance Monoid a => Monoid (Parser a) where mempty = pure mempty

instance a ~ String => IsString (Parser a) where
  fromString s = traverse (satisfy (show s) . (==)) s

satisfy :: String -> (Char -> Bool) -> Parser Char
satisfy what test = Parser $ \i@Input{..} e no ok -> case remaining of
  c : cs | test c -> ok c (if c == '\n' then Input (line + 1) 1 cs else i { column = column + 1, remaining = cs }) e
  _ -> no (e <> Failure i (Set.fromList [what | what /= ""]))

parse :: Parser a -> String -> Either Failure a
parse p s = unParser p start (Failure start mempty) Left finish
  where
    start = Input 1 1 s
    finish a i e = if null (remaining i) then Right a else Left (e <> Failure i (Set.singleton "end of input"))

sepBy1 :: Alternative f => f a -> f b -> f (NonEmpty a)
sepBy1 p s = (:|) <$> p <*> many (s *> p)

lexeme :: Parser a -> Parser a
lexeme p = p <* many (satisfy "" (== ' '))

-------------------------------------------------------------------------------
-- The format

data Value = Int Integer | Float Double | Bool Bool | Text String | Array [Value] | Table (Map String Value)
  deriving (Eq, Show)

type Key = NonEmpty String

key :: Parser Key
key = lexeme (some (satisfy "a key" (\c -> isAlphaNum c || c == '_')) `sepBy1` ".")

value :: Parser Value
value = lexeme $ asum
  [ "true" $> Bool True
  , "false" $> Bool False
  , "0x" *> some (satisfy "a hex digit" isHexDigit) <&> Int . fst . head . readHex
  , Float . read <$> mconcat [signed, ".", digits, "e" <> signed <|> mempty]
  , Int . read <$> signed
  , Text <$> ("\"" *> many character <* "\"")
  , Array <$> (lexeme "[" *> (toList <$> value `sepBy1` lexeme "," <|> pure []) <* "]")
  ]
  where
    digits = fold <$> some (satisfy "a digit" isDigit) `sepBy1` satisfy "" (== '_')
    signed = ("-" <|> mempty) <> digits
    character = "\\" *> ('\n' <$ "n" <|> '"' <$ "\"") <|> satisfy "a character" (`notElem` ['"', '\\', '\n'])

document :: Parser [(Key, Value)]
document = do
  _ <- many newline
  top <- many entry
  sections <- many section
  pure (top ++ concat sections)
  where
    newline = optional ("#" *> many (satisfy "" (/= '\n'))) *> satisfy "a new line" (== '\n')
    entry = (,) <$> key <* lexeme "=" <*> value <* some1 newline
    section = do
      prefix <- "[" *> key <* lexeme "]" <* some newline
      entries <- many entry
      pure (first (prefix <>) <$> entries)

insert :: Key -> Value -> Map String Value -> Either String (Map String Value)
insert (k :| ks) v = flip Map.alterF k $ \old -> case (ks, old) of
  ([], Nothing) -> Right (Just v)
  (n : ns, Nothing) -> Just . Table <$> insert (n :| ns) v mempty
  (n : ns, Just (Table t)) -> bimap ((k ++ ".") ++) (Just . Table) (insert (n :| ns) v t)
  _ -> Left (k ++ " is defined twice")

load :: String -> Either String Value
load = first show . parse document >=> fmap Table . foldlM (flip (uncurry insert)) Map.empty

-------------------------------------------------------------------------------
-- Decoding

class FromValue a where
  fromValue :: Value -> Maybe a

instance FromValue Word16 where
  fromValue = \case
    Int n | n == toInteger (fromInteger n :: Word16) -> Just (fromInteger n)
    _ -> Nothing
instance FromValue Double where fromValue = \case { Float d -> Just d; Int n -> Just (fromInteger n); _ -> Nothing }
instance FromValue Bool where fromValue = \case { Bool b -> Just b; _ -> Nothing }
instance {-# OVERLAPPING #-} FromValue String where fromValue = \case { Text s -> Just s; _ -> Nothing }
instance FromValue a => FromValue [a] where fromValue = \case { Array vs -> traverse fromValue vs; _ -> Nothing }

(.:) :: FromValue a => Value -> Key -> Maybe a
v .: path = foldlM (\case Table t -> (`Map.lookup` t); _ -> const Nothing) v path >>= fromValue

data Server = Server { title :: String, ports :: [Word16], timeout :: Double, tags :: [[String]], secure :: Bool }
  deriving Show

server :: Value -> Maybe Server
server v = do
  title <- v .: pure "title"
  ports <- v .: inner "ports"
  timeout <- v .: ("server" <| "limits" :| ["timeout"])
  tags <- v .: inner "tags"
  secure <- v .: inner "secure" <|> pure False
  pure Server{..}
  where inner k = "server" :| [k]

main :: IO ()
main = do
  config <- load <$> getContents
  either putStrLn print config
  print (server <$> config)
  for_ ["a = [1, 2\n", "a = tru\n", "[x]\ny.z = 1\ny.z = 2\n", "a = \"open\n", "a = 1.\n", "[a", "title = 1\n"] $
    putStrLn . either id (show . server) . load
