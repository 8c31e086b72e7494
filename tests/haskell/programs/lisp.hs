-- A Lisp with closures and mutable variables, which reads its program from standard input.
import Control.Monad
import Data.Char
import Data.IORef
import System.IO.Error

data Value = Number Integer | Symbol String | List [Value] | Procedure ([Value] -> IO Value)
type Environment = [IORef [(String, IORef Value)]]

instance Show Value where
  show (Number n) = show n
  show (Symbol s) = s
  show (List vs) = "(" ++ unwords (map show vs) ++ ")"
  show (Procedure _) = "#<procedure>"

tokens :: String -> [String]
tokens = words . concatMap (\c -> if c `elem` "()'" then [' ', c, ' '] else [c])

parse :: [String] -> ([Value], [String])
parse [] = ([], [])
parse (")" : rest) = ([], rest)
parse ("'" : rest) = let (v : vs, after) = parse rest in (List [Symbol "quote", v] : vs, after)
parse (token : rest) = (value : values, end)
  where
    (values, end) = parse after
    (value, after)
      | token == "(", (items, more) <- parse rest = (List items, more)
      | all isDigit token = (Number (read token), rest)
      | otherwise = (Symbol token, rest)

variable :: Environment -> String -> IO (IORef Value)
variable [] name = fail ("unbound variable " ++ name)
variable (frame : outer) name = readIORef frame >>= maybe (variable outer name) return . lookup name

extend :: Environment -> [(String, Value)] -> IO Environment
extend env bindings = (: env) <$> (mapM (traverse newIORef) bindings >>= newIORef)

eval :: Environment -> Value -> IO Value
eval env (Symbol name) = variable env name >>= readIORef
eval env (List form@(operator : operands)) = case form of
  [Symbol "quote", v] -> return v
  [Symbol "if", c, t, e] -> eval env c >>= \v -> eval env (case v of List [] -> e; _ -> t)
  Symbol "define" : List (name : parameters) : body ->
    eval env (List [Symbol "define", name, List (Symbol "lambda" : List parameters : body)])
  [Symbol "define", Symbol name, e] -> do
    ref <- eval env e >>= newIORef
    Symbol name <$ modifyIORef (head env) ((name, ref) :)
  [Symbol "set!", Symbol name, e] -> do
    v <- eval env e
    v <$ (variable env name >>= flip writeIORef v)
  Symbol "lambda" : List parameters : body -> return . Procedure $ \arguments -> do
    when (length arguments /= length parameters) $ fail "wrong number of arguments"
    inner <- extend env (zip (map show parameters) arguments)
    last <$> mapM (eval inner) body
  _ -> do
    f <- eval env operator
    case f of
      Procedure run -> mapM (eval env) operands >>= run
      _ -> fail ("not a procedure: " ++ show f)
eval _ v = return v

primitives :: [(String, Value)]
primitives = map (fmap Procedure)
  [ ("+", arithmetic (+)), ("-", arithmetic (-)), ("*", arithmetic (*))
  , ("<", \[Number a, Number b] -> return (if a < b then Symbol "t" else List []))
  , ("cons", \[x, List xs] -> return (List (x : xs)))
  , ("car", \[List xs] -> return (head xs)), ("cdr", \[List xs] -> return (List (tail xs))) ]
  where arithmetic op vs = return (Number (foldl1 op [n | Number n <- vs]))

main :: IO ()
main = do
  env <- extend [] primitives
  (program, _) <- parse . tokens <$> getContents
  forM_ program $ \form -> (eval env form >>= print) `catchIOError` (putStrLn . ("error: " ++) . ioeGetErrorString)
