-- Hindley-Milner inference in a monad of state and failure.
import Control.Monad
import Data.List (nub, (\\))
import Data.Maybe (fromMaybe)

data Term = Var String | App Term Term | Lam String Term | Let String Term Term | Lit Int
data Type = TVar Int | TInt | TList Type | Type :-> Type deriving Eq
data Scheme = Forall [Int] Type
type Substitution = [(Int, Type)]

infixr 5 :->

instance Show Type where
  showsPrec _ (TVar n) = showChar (['a' ..] !! n)
  showsPrec _ TInt = showString "Int"
  showsPrec _ (TList t) = showChar '[' . shows t . showChar ']'
  showsPrec d (a :-> b) = showParen (d > 0) $ showsPrec 1 a . showString " -> " . shows b

newtype Infer a = Infer { runInfer :: (Int, Substitution) -> Either String (a, (Int, Substitution)) }

instance Functor Infer where fmap = liftM
instance Applicative Infer where
  pure a = Infer (\s -> Right (a, s))
  (<*>) = ap
instance Monad Infer where
  Infer m >>= f = Infer (m >=> \(a, s) -> runInfer (f a) s)

failure message = Infer (const (Left message))
fresh = Infer (\(n, s) -> Right (TVar n, (n + 1, s)))
resolve t = Infer (\state@(_, s) -> Right (apply s t, state))
bind v t = Infer (\(n, s) -> Right ((), (n, (v, t) : s)))

replace :: (Int -> Type) -> Type -> Type
replace f (TVar v) = f v
replace _ TInt = TInt
replace f (TList t) = TList (replace f t)
replace f (a :-> b) = replace f a :-> replace f b

apply s = replace (\v -> maybe (TVar v) (apply s) (lookup v s))
rename s = replace (\v -> fromMaybe (TVar v) (lookup v s))

free (TVar v) = [v]
free TInt = []
free (TList t) = free t
free (a :-> b) = nub (free a ++ free b)

unify :: Type -> Type -> Infer ()
unify x y = join (liftM2 go (resolve x) (resolve y))
  where
    go a b | a == b = return ()
    go (TVar v) t | v `elem` free t = failure ("infinite type " ++ show t)
                  | otherwise = bind v t
    go t v@TVar {} = go v t
    go (TList a) (TList b) = unify a b
    go (a :-> b) (c :-> d) = unify a c >> unify b d
    go a b = failure ("cannot match " ++ show a ++ " with " ++ show b)

infer :: [(String, Scheme)] -> Term -> Infer Type
infer env term = case term of
  Lit _ -> pure TInt
  Var x | Just (Forall vs t) <- lookup x env -> (\ts -> rename (zip vs ts) t) <$> mapM (const fresh) vs
        | otherwise -> failure ("unbound " ++ x)
  Lam x body -> do
    a <- fresh
    (a :->) <$> infer ((x, Forall [] a) : env) body
  App f x -> do
    (tf, tx, result) <- liftM3 (,,) (infer env f) (infer env x) fresh
    result <$ unify tf (tx :-> result)
  Let x bound body -> do
    t <- infer env bound >>= resolve
    fixed <- forM env $ \(_, Forall vs u) -> if null vs then free <$> resolve u else return []
    infer ((x, Forall (free t \\ concat fixed) t) : env) body

main = forM_ examples $ \term ->
    putStrLn $ either ("error: " ++) (show . tidy . fst) $ runInfer (infer builtins term >>= resolve) (1, [])
  where
    tidy t = rename (zip (free t) (map TVar [0 ..])) t
    builtins = [("nil", Forall [0] (TList a)), ("cons", Forall [0] (a :-> TList a :-> TList a))] where a = TVar 0
    call f = foldl App (Var f)
    examples =
      [ foldr Lam (call "f" [Var "x", call "g" [Var "x"]]) ["f", "g", "x"]
      , Let "id" (Lam "x" (Var "x")) (call "id" [Var "id", Lit 1])
      , Lam "x" (call "cons" [call "cons" [Var "x", Var "nil"], Var "nil"])
      , Lam "x" (call "x" [Var "x"])
      , call "cons" [Lit 1, Lit 2]
      , Var "y"
      ]
