-- A Scheme with call/cc, mutable variables and error handlers, in ContT over IO.
{-# LANGUAGE ExistentialQuantification, LambdaCase, OverloadedStrings, PatternSynonyms, ViewPatterns #-}
module Main where

import Control.Applicative ((<|>))
import Control.Monad.Cont
import Control.Monad.Reader
import Data.Char (isSpace)
import Data.IORef
import qualified Data.Map as M
import Data.String
import Text.ParserCombinators.ReadP
import Text.Read (readMaybe)

data Value
  = Symbol String
  | Number Integer
  | Str String
  | Boolean Bool
  | Nil
  | Value :. Value
  | Procedure ([Value] -> Scheme Value)

infixr 5 :.

instance IsString Value where
  fromString = Symbol

instance Eq Value where
  Symbol a  == Symbol b  = a == b
  Number a  == Number b  = a == b
  Str a     == Str b     = a == b
  Boolean a == Boolean b = a == b
  Nil       == Nil       = True
  (a :. b)  == (c :. d)  = a == c && b == d
  _         == _         = False

pattern List :: [Value] -> Value
pattern List xs <- (properList -> Just xs) where
  List = foldr (:.) Nil

properList :: Value -> Maybe [Value]
properList Nil       = Just []
properList (x :. xs) = (x :) <$> properList xs
properList _         = Nothing

instance Show Value where
  show (Symbol s)    = s
  show (Number n)    = show n
  show (Str s)       = show s
  show (Boolean b)   = if b then "#t" else "#f"
  show (List xs)     = "(" ++ unwords (map show xs) ++ ")"
  show (a :. b)      = "(" ++ show a ++ " . " ++ show b ++ ")"
  show _             = "#<procedure>"

type Frame = IORef (M.Map String Value)

newtype Handler = Handler (Value -> Scheme Value)

type Scheme = ReaderT Handler (ContT () IO)

raise :: String -> Value -> Scheme Value
raise what v = ask >>= \(Handler h) -> h (List [Str what, v])

datum :: ReadP Value
datum = skipSpaces >> (quoted <++ list <++ str <++ atom)
  where
    quoted = (\v -> List ["quote", v]) <$> (char '\'' >> datum)
    list   = char '(' >> rest
    rest   = (Nil <$ (skipSpaces >> char ')')) <++ liftM2 (:.) datum rest
    str    = Str <$> between (char '"') (char '"') (munch (/= '"'))
    atom   = classify <$> munch1 (\c -> not (isSpace c || c `elem` ("()" :: String)))
    classify "#t" = Boolean True
    classify "#f" = Boolean False
    classify s    = maybe (Symbol s) Number (readMaybe s)

withVariable :: [Frame] -> String -> (Frame -> Value -> IO Value) -> Scheme Value
withVariable [] x _ = raise "unbound" (Symbol x)
withVariable (f : fs) x k = liftIO (readIORef f) >>= maybe (withVariable fs x k) (liftIO . k f) . M.lookup x

eval :: [Frame] -> Value -> Scheme Value
eval env = \case
  Symbol x -> withVariable env x (const pure)
  List ["quote", v] -> pure v
  List ["if", c, t, e] -> eval env c >>= \v -> eval env (if v == Boolean False then e else t)
  "define" :. (name :. params) :. body -> eval env (List ["define", name, "lambda" :. params :. body])
  List ["define", Symbol x, e] -> eval env e >>= \v -> Nil <$ liftIO (modifyIORef (head env) (M.insert x v))
  List ["set!", Symbol x, e] -> eval env e >>= \v -> withVariable env x (\f _ -> Nil <$ modifyIORef' f (M.insert x v))
  "let" :. List (mapM binding -> Just (unzip -> (xs, es))) :. body -> eval env (("lambda" :. List xs :. body) :. List es)
  "lambda" :. List params :. List body -> pure . Procedure $ \args ->
    if length args /= length params then raise "arity" (List params) else do
      frame <- liftIO . newIORef $ M.fromList [(x, v) | (Symbol x, v) <- zip params args]
      foldM (const (eval (frame : env))) Nil body
  f :. List args -> join (apply <$> eval env f <*> mapM (eval env) args)
  v -> pure v
  where
    binding (List [x, e]) = Just (x, e)
    binding _ = Nothing

apply :: Value -> [Value] -> Scheme Value
apply (Procedure f) = f
apply v = const (raise "not a procedure" v)

data Primitive = forall a. Primitive String (Value -> Maybe a) ([a] -> Maybe (Scheme Value))

primitives :: [Primitive]
primitives =
  [ Primitive "+" number (ok . Number . sum)
  , Primitive "*" number (ok . Number . product)
  , Primitive "-" number $ \case [n] -> ok (Number (-n)); n : ns -> ok (Number (n - sum ns)); _ -> Nothing
  , Primitive "<" number $ \ns -> ok (Boolean (and (zipWith (<) ns (drop 1 ns))))
  , Primitive "equal?" Just $ \case [a, b] -> ok (Boolean (a == b)); _ -> Nothing
  , Primitive "cons" Just $ \case [a, b] -> ok (a :. b); _ -> Nothing
  , Primitive "car" Just $ \case [a :. _] -> ok a; _ -> Nothing
  , Primitive "cdr" Just $ \case [_ :. b] -> ok b; _ -> Nothing
  , Primitive "list" Just (ok . List)
  , Primitive "show" Just $ \vs -> Just (Nil <$ liftIO (putStrLn (unwords (map show vs))))
  , Primitive "call/cc" Just $ \case
      [f] -> Just (callCC $ \k -> apply f [Procedure (k . last . (Nil :))])
      _   -> Nothing
  , Primitive "try" Just $ \case
      [body, handler] -> Just $ do
        outer <- ask
        callCC $ \k -> local (const (Handler (\e -> local (const outer) (apply handler [e]) >>= k))) (apply body [])
      _ -> Nothing
  ]
  where
    ok = Just . pure
    number v = do { Number n <- Just v; pure n }

main :: IO ()
main = do
  source <- getContents
  let forms = head [vs | (vs, _) <- readP_to_S (manyTill datum (skipSpaces >> eof)) source]
  global <- newIORef $ M.fromList
    [ (name, Procedure $ \args -> maybe (raise ("bad call of " ++ name) (List args)) id (mapM from args >>= run))
    | Primitive name from run <- primitives ]
  forM_ forms $ \form -> do
    let uncaught e = lift (ContT (\_ -> putStrLn ("error: " ++ show e)))
    runContT (runReaderT (eval [global] form) (Handler uncaught)) $ \v -> when (v /= Nil) (print v)
