-- Resolution with unification and backtracking, by lazy lists of answers.
import Control.Monad (foldM, guard)
import Data.Char
import Data.List (intercalate, nub)

data Term = Variable Int String | Compound String [Term] deriving Eq
data Clause = Term :- [Term]
type Bindings = [(Term, Term)]

instance Show Term where
  show (Variable 0 name) = name
  show (Variable n name) = name ++ "_" ++ show n
  show (Compound name []) = name
  show (Compound name terms) = name ++ "(" ++ intercalate ", " (map show terms) ++ ")"

instance Read Term where
  readsPrec _ text = do
    (name@(c : _), rest) <- lex text
    guard (isAlphaNum c)
    case rest of
      _ | isUpper c -> [(Variable 0 name, rest)]
      '(' : inside -> [(Compound name terms, end) | (terms, ')' : end) <- commas inside]
      _ -> [(Compound name [], rest)]

instance Read Clause where
  readsPrec _ text = do
    (conclusion, rest) <- reads text
    case lex rest of
      [(":-", body)] -> [(conclusion :- goals, end) | (goals, end) <- commas body]
      _ -> return (conclusion :- [], rest)

commas :: ReadS [Term]
commas text = do
  (term, rest) <- reads text
  case rest of
    ',' : more -> [(term : terms, end) | (terms, end) <- commas more]
    _ -> [([term], rest)]

walk, resolve :: Bindings -> Term -> Term
walk env t@Variable {} = maybe t (walk env) (lookup t env)
walk _ t = t
resolve env t = case walk env t of
  Compound name terms -> Compound name (map (resolve env) terms)
  v -> v

unify :: Bindings -> (Term, Term) -> [Bindings]
unify env (a, b) = case (walk env a, walk env b) of
  (v@Variable {}, t) -> [[(v, t) | v /= t] ++ env]
  (t, v@Variable {}) -> [(v, t) : env]
  (Compound f as, Compound g bs) -> guard (f == g && length as == length bs) >> foldM unify env (zip as bs)

prove :: [Clause] -> Int -> Bindings -> [Term] -> [Bindings]
prove _ _ env [] = [env]
prove program depth env (goal : goals) = do
    conclusion :- premises <- program
    env' <- unify env (goal, fresh conclusion)
    prove program (depth + 1) env' (map fresh premises ++ goals)
  where fresh (Variable _ name) = Variable depth name
        fresh (Compound name terms) = Compound name (map fresh terms)

main :: IO ()
main = mapM_ (ask . read) ["append(X, Y, c(1, c(2, nil)))", "ancestor(ann, Who)", "add(s(z), N, M)", "parent(di, X)"]
  where
    variables (Compound _ terms) = nub (concatMap variables terms)
    variables v = [v]
    ask goal = do
      putStrLn ("?- " ++ show goal)
      case prove program 1 [] [goal] of
        [] -> putStrLn "no"
        answers -> sequence_ [print [(v, resolve env v) | v <- variables goal] | env <- answers]
    program = map read
      [ "append(nil, L, L)", "append(c(H, T), L, c(H, R)) :- append(T, L, R)"
      , "add(z, N, N)", "add(s(M), N, s(K)) :- add(M, N, K)"
      , "parent(ann, bob)", "parent(bob, cy)", "parent(bob, di)"
      , "ancestor(A, B) :- parent(A, B)", "ancestor(A, B) :- parent(A, C), ancestor(C, B)"
      ]
