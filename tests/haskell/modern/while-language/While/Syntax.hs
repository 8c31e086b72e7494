-- | The abstract syntax of While, and its pretty printer.
module While.Syntax
  ( -- * Syntax
    Name, Expr (..), BinOp (..), Stmt (..), Proc (..), Program (..)
    -- * Operators
  , operators
    -- * Printing
  , Pretty (..), display
  ) where

import Prelude hiding ((<>))
import Text.PrettyPrint

type Name = String

data BinOp = Or | And | Less | Equal | Plus | Minus | Times | Divide | Modulo
  deriving (Eq, Ord, Show, Enum, Bounded)

data Expr
  = Num Integer            -- ^ A literal.
  | Var Name
  | Bin BinOp Expr Expr
  | Call Name [Expr]
  deriving (Eq, Show)

data Stmt
  = Name := Expr
  | If Expr [Stmt] [Stmt]
  | While Expr [Stmt]
  | Print Expr
  | Return Expr
  | Break
  | Try [Stmt] [Stmt]
  deriving (Eq, Show)

infix 1 :=

data Proc = Proc { procName :: Name, params :: [Name], body :: [Stmt] } deriving (Eq, Show)

data Program = Program [Proc] [Stmt] deriving (Eq, Show)

-- | From the loosest to the tightest.
operators :: [[(BinOp, String)]]
operators =
  [ [(Or, "||")], [(And, "&&")], [(Less, "<"), (Equal, "==")]
  , [(Plus, "+"), (Minus, "-")], [(Times, "*"), (Divide, "/"), (Modulo, "%")] ]

class Pretty a where
  pretty :: a -> Doc

instance Pretty Expr where
  pretty = go 0
    where
      go :: Int -> Expr -> Doc
      go _ (Num n) = integer n
      go _ (Var x) = text x
      go _ (Call f as) = text f <> tupled (map pretty as)
      go p (Bin op a b) = (if p > q then parens else id) (sep [go q a, nest 2 (text s <+> go (q + 1) b)])
        where (q, s) = head [(i, t) | (i, row) <- zip [0 ..] operators, (o, t) <- row, o == op]

instance Pretty Stmt where
  pretty (x := e)    = hang (text x <+> equals) 4 (pretty e <> semi)
  pretty (If c t []) = block (text "if" <+> pretty c) t
  pretty (If c t e)  = block (text "if" <+> pretty c) t $$ block (text "else") e
  pretty (While c b) = block (text "while" <+> pretty c) b
  pretty (Print e)   = text "print" <+> pretty e <> semi
  pretty (Return e)  = text "return" <+> pretty e <> semi
  pretty Break       = text "break;"
  pretty (Try b h)   = block (text "try") b $$ block (text "catch") h

instance Pretty Proc where
  pretty (Proc f xs b) = block (text "proc" <+> text f <> tupled (map text xs)) b

instance Pretty Program where
  pretty (Program ps ss) = vcat (map pretty ps ++ map pretty ss)

tupled :: [Doc] -> Doc
tupled = parens . fsep . punctuate comma

block :: Doc -> [Stmt] -> Doc
block header ss = sep [header <+> lbrace, nest 2 (vcat (map pretty ss)), rbrace]

display :: Pretty a => a -> String
display = renderStyle style { lineLength = 44, ribbonsPerLine = 1.1 } . pretty
