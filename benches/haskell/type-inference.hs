-- Measures a stack of monad transformers: Hindley-Milner type inference in StateT over ExceptT over Identity.
module Main (main) where

import Control.Monad
import Data.Functor.Identity
import Data.List (nub, (\\))
import Data.Maybe (fromMaybe)

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

newtype ExceptT e m a = ExceptT {runExceptT :: m (Either e a)}

instance Monad m => Functor (StateT s m) where
  fmap = liftM

instance Monad m => Applicative (StateT s m) where
  pure x = StateT $ \s -> return (x, s)
  (<*>) = ap

instance Monad m => Monad (StateT s m) where
  m >>= f = StateT $ runStateT m >=> \(x, s) -> runStateT (f x) s

instance Monad m => Functor (ExceptT e m) where
  fmap = liftM

instance Monad m => Applicative (ExceptT e m) where
  pure = ExceptT . return . Right
  (<*>) = ap

instance Monad m => Monad (ExceptT e m) where
  m >>= f = ExceptT $ runExceptT m >>= either (return . Left) (runExceptT . f)

gets :: Monad m => (s -> a) -> StateT s m a
gets f = StateT $ \s -> return (f s, s)

modify :: Monad m => (s -> s) -> StateT s m ()
modify f = StateT $ \s -> return ((), f s)

data Expr = Var String | Lit Int | App Expr Expr | Lam String Expr | Let String Expr Expr | If Expr Expr Expr

infixr 5 :->

data Type = TVar Int | TCon String [Type] | Type :-> Type

data Scheme = Forall [Int] Type

type Env = [(String, Scheme)]

data Solver = Solver {supply :: !Int, solved :: [(Int, Type)]}

type Infer = StateT Solver (ExceptT String Identity)

class HasVariables t where
  variables :: t -> [Int]

instance HasVariables Type where
  variables (TVar v) = [v]
  variables (TCon _ arguments) = variables arguments
  variables (a :-> b) = variables a ++ variables b

instance HasVariables t => HasVariables [t] where
  variables = concatMap variables

throw :: String -> Infer a
throw message = StateT $ \_ -> ExceptT (return (Left message))

fresh :: Infer Type
fresh = gets (TVar . supply) <* modify (\s -> s {supply = supply s + 1})

resolve :: Type -> Infer Type
resolve t@(TVar v) = gets (lookup v . solved) >>= maybe (return t) resolve
resolve (TCon name arguments) = TCon name <$> mapM resolve arguments
resolve (a :-> b) = (:->) <$> resolve a <*> resolve b

unify :: Type -> Type -> Infer ()
unify left right = join (go <$> resolve left <*> resolve right)
  where
    go (TVar a) (TVar b) | a == b = return ()
    go (TVar a) t = bind a t
    go t (TVar a) = bind a t
    go (a :-> b) (c :-> d) = unify a c >> unify b d
    go (TCon a as) (TCon b bs) | a == b = zipWithM_ unify as bs
    go _ _ = throw "mismatch"
    bind v t = do
      when (v `elem` variables t) (throw "infinite type")
      modify (\s -> s {solved = (v, t) : solved s})

instantiate :: Scheme -> Infer Type
instantiate (Forall bound body) = do
  renaming <- zip bound <$> mapM (const fresh) bound
  let rename t@(TVar v) = fromMaybe t (lookup v renaming)
      rename (TCon name arguments) = TCon name (map rename arguments)
      rename (a :-> b) = rename a :-> rename b
  return (rename body)

generalise :: Env -> Type -> Infer Scheme
generalise env t = do
  body <- resolve t
  fixed <- mapM resolve [TVar v | (_, Forall bound u) <- env, v <- variables u, v `notElem` bound]
  return (Forall (nub (variables body) \\ variables fixed) body)

infer :: Env -> Expr -> Infer Type
infer env expr = case expr of
  Lit _ -> return int
  Var name -> maybe (throw ("unbound " ++ name)) instantiate (lookup name env)
  App function argument -> do
    f <- infer env function
    a <- infer env argument
    result <- fresh
    result <$ unify f (a :-> result)
  Lam name body -> do
    a <- fresh
    (a :->) <$> infer ((name, Forall [] a) : env) body
  Let name bound body -> do
    scheme <- infer env bound >>= generalise env
    infer ((name, scheme) : env) body
  If condition yes no -> do
    infer env condition >>= unify (TCon "Bool" [])
    t <- infer env yes
    t <$ (infer env no >>= unify t)

int :: Type
int = TCon "Int" []

builtins :: Env
builtins =
  [ ("add", Forall [] (int :-> int :-> int)),
    ("equal", Forall [0] (a :-> a :-> TCon "Bool" [])),
    ("pair", Forall [0, 1] (a :-> b :-> TCon "Pair" [a, b])),
    ("first", Forall [0, 1] (TCon "Pair" [a, b] :-> a)),
    ("map", Forall [0, 1] ((a :-> b) :-> list a :-> list b)),
    ("single", Forall [0] (a :-> list a)),
    ("sum", Forall [] (list int :-> int))
  ]
  where
    (a, b) = (TVar 0, TVar 1)
    list t = TCon "List" [t]

-- An expression of type Int, but for a rare mistake.
generate :: [String] -> Int -> Int -> Expr
generate scope 0 seed
  | seed `mod` 397 == 0 = Lam "x" (App (Var "x") (Var "x"))
  | seed `mod` 401 == 0 = call "single" [Lit 0]
  | otherwise = (Lit seed : map Var scope) !! (seed `div` 256 `mod` (length scope + 1))
generate scope depth seed = case seed `div` 65536 `mod` 6 of
  0 -> call "add" [child 1, child 2]
  1 -> If (call "equal" [child 1, Lit 0]) (child 2) (child 3)
  2 -> Let name (child 1) inner
  3 -> call "first" [call "pair" [child 1, Lam name inner]]
  4 -> call "sum" [call "map" [Lam name inner, call "single" [child 1]]]
  _ -> Let "twice" (Lam "f" (Lam "x" (call "f" [call "f" [Var "x"]]))) (call "twice" [Lam name inner, child 1])
  where
    name = 'v' : show depth
    child i = generate scope (depth - 1) (next (seed + i))
    inner = generate (name : scope) (depth - 1) (next seed)
    next n = (n * 1103515245 + 12345) `mod` 2147483648

call :: String -> [Expr] -> Expr
call = foldl App . Var

check :: Expr -> Either String Int
check expr = supply . snd <$> runIdentity (runExceptT (runStateT (infer builtins expr >>= unify int) (Solver 2 [])))

main :: IO ()
main = do
  let results = [check (generate [] 4 (7919 * seed)) | seed <- [1 .. 2400]]
      errors = [message | Left message <- results]
  putStrLn ("type variables: " ++ show (sum [count | Right count <- results]))
  forM_ (nub errors) $ \message -> putStrLn (message ++ ": " ++ show (length (filter (== message) errors)))
