{-# LANGUAGE FlexibleInstances, GeneralizedNewtypeDeriving, OverloadedStrings #-}
-- String literals at other types, in expressions and in patterns.
import Data.Char (toLower)
import Data.Functor.Const
import Data.Functor.Identity
import Data.List (intercalate, isPrefixOf)
import Data.String

newtype Name = Name String deriving (Eq, Ord, Show, IsString, Semigroup, Monoid)
newtype Caseless = Caseless String deriving Show
data Expression = Variable String | Number Integer | Expression :+ Expression deriving (Eq, Show)
newtype Parser a = Parser (String -> Maybe (a, String))

instance IsString Caseless where fromString = Caseless
instance Eq Caseless where Caseless a == Caseless b = map toLower a == map toLower b
instance IsString Expression where fromString = Variable
instance IsString (Parser ()) where
  fromString word = Parser (\s -> if word `isPrefixOf` s then Just ((), drop (length word) s) else Nothing)

-- Equality that tells its operands apart: the value is on the left, and the literal on the right.
newtype Prefix = Prefix String
instance IsString Prefix where fromString = Prefix
instance Eq Prefix where Prefix a == Prefix b = b `isPrefixOf` a

answer :: Caseless -> Maybe Bool
answer "yes" = Just True
answer "no" = Just False
answer "" = Just False
answer _ = Nothing

flag :: Prefix -> Int
flag "--" = 2
flag "-" = 1
flag _ = 0

plain :: String -> Int
plain "one" = 1
plain ('t' : "wo") = 2
plain [] = 0
plain _ = -1

simplify :: Expression -> Expression
simplify ("zero" :+ e) = e
simplify e = e

greeting :: (IsString s, Semigroup s) => s -> s
greeting who = "hello, " <> who <> "\33\n"

isRoot "root" = True
isRoot _ = False

-- The use in `main` settles the type.
restricted = "restricted"

main :: IO ()
main = do
  print ("ada" :: Name, mconcat ["a", "b"] :: Name, restricted == Name "restricted")
  print (map answer ["YES", "No", "", "maybe"], map flag ["--all", "-a", "a"], map plain ["one", "two", "", "x"])
  print (simplify ("zero" :+ "x"), simplify ("y" :+ Number 1), greeting (Name "you"))
  putStr (greeting "world")
  print (isRoot (Name "root"), isRoot (Caseless "ROOT"), isRoot ("user" :: String))
  -- A list of anything that has `IsString` is a list of characters.
  print ("a" ++ "b", reverse "abc", take 2 "abc", zip "ab" [1 ..])
  print ([c | c <- "xy"], head "q", intercalate ", " ["a", "b"])
  print ("i" :: Identity Name, "c" :: Const String Int, fromString "f" :: Name)
  print (lines "a\nb", unwords (words " a  b "), unlines ["x"])
  case "let" :: Parser () of Parser p -> print (p "let x", p "in")
  print (do { "ok" <- Just (Caseless "OK"); return () }, [() | "a" <- [Name "a", "b"]])
