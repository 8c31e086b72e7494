-- Measures a tree-walking interpreter: a small Lisp with closures, named environments and errors in Either.
module Main (main) where

import Control.Monad
import Data.Char (isDigit)

data Sexp = Atom String | List [Sexp]

data Expr
  = Constant Value
  | Variable String
  | Lambda [String] Expr
  | If Expr Expr Expr
  | Let [(String, Expr)] Expr
  | Apply Expr [Expr]

data Value
  = Number !Int
  | Boolean !Bool
  | Nil
  | Pair Value Value
  | Closure Env [String] Expr
  | Primitive ([Value] -> Either String Value)

type Env = [(String, Value)]

instance Show Value where
  show (Number n) = show n
  show (Boolean b) = if b then "#t" else "#f"
  show Nil = "()"
  show (Pair a b) = "(" ++ show a ++ rest b
    where
      rest Nil = ")"
      rest (Pair x y) = " " ++ show x ++ rest y
      rest other = " . " ++ show other ++ ")"
  show _ = "#<procedure>"

readSexps :: String -> [Sexp]
readSexps = fst . items . words . concatMap pad
  where
    pad c = if c `elem` "()" then [' ', c, ' '] else [c]
    items [] = ([], [])
    items (")" : tokens) = ([], tokens)
    items ("(" : tokens) = let (inner, after) = items tokens in List inner `before` items after
    items (token : tokens) = Atom token `before` items tokens
    before x (xs, tokens) = (x : xs, tokens)

analyse :: Sexp -> Expr
analyse sexp = case sexp of
  Atom token
    | all isDigit token -> Constant (Number (read token))
    | otherwise -> Variable token
  List [] -> Constant Nil
  List [Atom "lambda", List parameters, body] -> Lambda [name | Atom name <- parameters] (analyse body)
  List [Atom "if", condition, yes, no] -> If (analyse condition) (analyse yes) (analyse no)
  List [Atom "let", List bindings, body] -> Let [(name, analyse e) | List [Atom name, e] <- bindings] (analyse body)
  List (function : arguments) -> Apply (analyse function) (map analyse arguments)

eval :: Env -> Expr -> Either String Value
eval env expr = case expr of
  Constant value -> Right value
  Variable name -> maybe (Left ("unbound variable " ++ name)) Right (lookup name env)
  Lambda parameters body -> Right (Closure env parameters body)
  If condition yes no -> do
    value <- eval env condition
    case value of
      Boolean False -> eval env no
      _ -> eval env yes
  Let bindings body -> do
    values <- mapM (eval env . snd) bindings
    eval (zip (map fst bindings) values ++ env) body
  Apply function arguments -> join (apply <$> eval env function <*> mapM (eval env) arguments)

apply :: Value -> [Value] -> Either String Value
apply (Primitive run) arguments = run arguments
apply (Closure env parameters body) arguments = do
  unless (length parameters == length arguments) (Left "wrong number of arguments")
  eval (zip parameters arguments ++ env) body
apply other _ = Left ("cannot apply " ++ show other)

primitives :: Env
primitives =
  [(name, numeric (\a b -> Number (op a b))) | (name, op) <- [("+", (+)), ("-", (-)), ("*", (*)), ("mod", mod)]]
    ++ [(name, numeric (\a b -> Boolean (op a b))) | (name, op) <- [("<", (<)), ("=", (==))]]
    ++ map (fmap Primitive) [("cons", cons), ("car", part const), ("cdr", part (const id)), ("null?", isNull)]
  where
    numeric f = Primitive $ \arguments -> case arguments of
      [Number a, Number b] -> Right (f a b)
      _ -> Left ("not two numbers: " ++ show arguments)
    cons [a, b] = Right (Pair a b)
    cons _ = Left "cons takes two arguments"
    part pick [Pair a b] = Right (pick a b)
    part _ arguments = Left ("not a pair: " ++ show arguments)
    isNull [Nil] = Right (Boolean True)
    isNull _ = Right (Boolean False)

-- Every definition sees all the others.
define :: [Sexp] -> Env
define forms = env
  where
    env = primitives ++ concatMap definition forms
    definition (List [Atom "define", List (Atom name : parameters), body]) =
      [(name, Closure env [parameter | Atom parameter <- parameters] (analyse body))]
    definition _ = []

library :: [String]
library =
  [ "(define (range a b) (if (< b a) () (cons a (range (+ a 1) b))))",
    "(define (map f xs) (if (null? xs) () (cons (f (car xs)) (map f (cdr xs)))))",
    "(define (fold f z xs) (if (null? xs) z (fold f (f z (car xs)) (cdr xs))))",
    "(define (insert x xs) (if (null? xs) (cons x ())",
    "  (let ((y (car xs))) (if (< x y) (cons x xs) (cons y (insert x (cdr xs)))))))",
    "(define (sort xs) (fold (lambda (sorted x) (insert x sorted)) () xs))",
    "(define (choose n k) (if (= (* k (- n k)) 0) 1 (+ (choose (- n 1) k) (choose (- n 1) (- k 1)))))",
    "(define (gcd a b) (if (= b 0) a (gcd b (mod a b))))",
    "(define (church n) (lambda (f) (lambda (x) (if (= n 0) x (f (((church (- n 1)) f) x))))))"
  ]

examples :: [String]
examples =
  [ "(map (lambda (k) (choose 16 k)) (range 0 16))",
    "(fold (lambda (h x) (mod (+ (* h 31) x) 1000003)) 0 (sort (map (lambda (i) (mod (* i i) 1009)) (range 1 450))))",
    "(fold + 0 (map (lambda (a) (fold + 0 (map (lambda (b) (gcd a b)) (range 1 a)))) (range 1 200)))",
    "((((church 10) (church 3)) (lambda (n) (+ n 1))) 0)",
    "(car (fold + 0 (range 1 10)))",
    "(map missing ())"
  ]

main :: IO ()
main = do
  let env = define (readSexps (unlines library))
  forM_ (readSexps (unlines examples)) $ putStrLn . either ("error: " ++) show . eval env . analyse
