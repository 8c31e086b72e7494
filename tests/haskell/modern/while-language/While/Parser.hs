-- | A backtracking parser for While, over the tokens that 'lex' finds.
module While.Parser (parseProgram) where

import Control.Applicative
import Control.Monad.State
import Data.Char (isAlpha, isDigit)
import Data.Foldable (asum)
import Data.List (uncons, unfoldr)

import While.Syntax

type Parser = StateT [String] Maybe

satisfy :: (String -> Bool) -> Parser String
satisfy p = mfilter p (StateT uncons)

sym :: String -> Parser ()
sym = void . satisfy . (==)

name :: Parser Name
name = satisfy (\t -> all isAlpha t && t `notElem` words "if else while print return break try catch proc")

tuple :: Parser a -> Parser [a]
tuple p = sym "(" *> (liftA2 (:) p (many (sym "," *> p)) <|> pure []) <* sym ")"

expr :: Parser Expr
expr = foldr level atom operators
  where
    level ops next = foldl (\a (op, b) -> Bin op a b) <$> next <*> many ((,) <$> asum [o <$ sym s | (o, s) <- ops] <*> next)
    atom = Num . read <$> satisfy (all isDigit)
       <|> (name <**> (flip Call <$> tuple expr <|> pure Var))
       <|> sym "(" *> expr <* sym ")"

block :: Parser [Stmt]
block = sym "{" *> many stmt <* sym "}"

stmt :: Parser Stmt
stmt = asum
  [ If <$ sym "if" <*> expr <*> block <*> (concat <$> optional (sym "else" *> block))
  , While <$ sym "while" <*> expr <*> block
  , Try <$ sym "try" <*> block <* sym "catch" <*> block
  , simple <* sym ";"
  ]
  where
    simple = Print <$ sym "print" <*> expr
         <|> Return <$ sym "return" <*> expr
         <|> Break <$ sym "break"
         <|> (:=) <$> name <* sym "=" <*> expr

parseProgram :: String -> Either String Program
parseProgram source = case runStateT program (unfoldr token source) of
    Just (p, [])   -> Right p
    Just (_, rest) -> Left ("syntax error near " ++ unwords (take 4 rest))
    Nothing        -> Left "syntax error"
  where
    program = Program <$> many (Proc <$ sym "proc" <*> name <*> tuple name <*> block) <*> many stmt
    token s = case lex s of
      [(t@(_ : _), rest)] -> Just (t, rest)
      _                   -> Nothing
