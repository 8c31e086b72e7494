-- A course type checker in several modules: Hindley-Milner inference with mtl classes and pattern synonyms.
{-# LANGUAGE OverloadedStrings #-}
module Main where

import Control.Monad (foldM_)
import qualified Data.Map as Map
import Text.PrettyPrint hiding ((<>))

import Infer
import Type

builtins :: Env
builtins = Map.fromList $
  [ (op, Forall [] (TInt :-> TInt :-> TInt)) | op <- ["+", "-", "*"] ] ++
  [ ("zero", Forall [] (TInt :-> TBool))
  , ("nil",  Forall ["x"] (TList "x"))
  , ("cons", Forall ["x"] ("x" :-> TList "x" :-> TList "x"))
  , ("null", Forall ["x"] (TList "x" :-> TBool))
  , ("head", Forall ["x"] (TList "x" :-> "x"))
  , ("tail", Forall ["x"] (TList "x" :-> TList "x"))
  , ("pair", Forall ["x", "y"] ("x" :-> "y" :-> TPair "x" "y"))
  ]

lam :: String -> Expr -> Expr
lam = flip (foldr Lam) . words

definitions :: [(String, Expr)]
definitions =
  [ ("compose", lam "f g x" ("f" :@ ("g" :@ "x")))
  , ("fact",    lam "n" (If ("zero" :@ "n") 1 ("n" * "fact" :@ ("n" - 1))))
  , ("foldr",   lam "f z xs" $ If ("null" :@ "xs") "z" $
                  "f" :@ ("head" :@ "xs") :@ ("foldr" :@ "f" :@ "z" :@ ("tail" :@ "xs")))
  , ("map",     lam "f" ("foldr" :@ ("compose" :@ "cons" :@ "f") :@ "nil"))
  , ("poly",    Let "id" (lam "x" "x") ("pair" :@ ("id" :@ 1) :@ ("id" :@ "nil")))
  , ("mono",    lam "id" ("pair" :@ ("id" :@ 1) :@ ("id" :@ "nil")))
  , ("omega",   lam "x" (Let "self" ("x" :@ "x") "self"))
  , ("typo",    "mop" :@ "fact")
  ]

explain :: TypeError -> Doc
explain (Mismatch a b) = "cannot match" <+> quotes (ppType a) <+> "with" <+> quotes (ppType b)
explain (Infinite v t) = "infinite type:" <+> ppType (TVar v) <+> char '~' <+> ppType t
explain (NotInScope x) = "not in scope:" <+> doubleQuotes (text x)
explain (Within x e)   = ("in" <+> (text x <> colon)) $+$ nest 2 (explain e)

main :: IO ()
main = foldM_ define builtins definitions
  where
    define env (name, e) = case inferTop env (Let name e (Var name)) of
      Left err -> env <$ print ("error:" <+> explain err)
      Right s  -> Map.insert name s env <$ putStrLn (render (text name <+> "::" <+> ppScheme s))
