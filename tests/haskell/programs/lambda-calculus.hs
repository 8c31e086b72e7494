-- The lambda calculus three ways: by substitution, by evaluation into Haskell, and as combinators.
import Data.Maybe (fromJust)
import Data.List (elemIndex, unfoldr)

infixl 9 :@

data Named = V Char | Named :@ Named | L Char Named
data Term = Var Int | App Term Term | Lam Term deriving Eq
data Value = Function (Value -> Value) | Stuck (Int -> Term)
data Combinator = S | K | I | B | C | Free Char | Combinator `To` Combinator deriving (Eq, Show)

instance Show Term where
  showsPrec _ (Var n) = shows n
  showsPrec d (Lam body) = showParen (d > 0) (showChar 'λ' . shows body)
  showsPrec d (App f x) = showParen (d > 1) (showsPrec 1 f . showChar ' ' . showsPrec 2 x)

nameless :: Named -> Term
nameless = go []
  where go scope (V x) = Var (fromJust (elemIndex x scope))
        go scope (f :@ x) = App (go scope f) (go scope x)
        go scope (L x body) = Lam (go (x : scope) body)

-- | Rewrites each variable, given the number of binders around it.
onVariables :: (Int -> Int -> Term) -> Term -> Term
onVariables f = go 0
  where go depth (Var n) = if n < depth then Var n else f depth n
        go depth (App a b) = App (go depth a) (go depth b)
        go depth (Lam body) = Lam (go (depth + 1) body)

step :: Term -> Maybe Term
step (App (Lam body) x) = Just (onVariables replace body)
  where replace depth n | n == depth = onVariables (\_ m -> Var (m + depth)) x
                        | otherwise = Var (n - 1)
step (App f x) | Just f' <- step f = Just (App f' x)
               | otherwise = App f <$> step x
step (Lam body) = Lam <$> step body
step (Var _) = Nothing

normalise :: Term -> Term
normalise = quote 0 . eval []
  where
    eval env (Var n) = env !! n
    eval env (Lam body) = Function (\v -> eval (v : env) body)
    eval env (App f x) = case (eval env f, eval env x) of
      (Function g, v) -> g v
      (Stuck t, v) -> Stuck (\depth -> App (t depth) (quote depth v))
    quote depth (Stuck t) = t depth
    quote depth (Function f) = Lam (quote (depth + 1) (f (Stuck (\inner -> Var (inner - depth - 1)))))

combinators :: Named -> Combinator
combinators (V x) = Free x
combinators (f :@ x) = combinators f `To` combinators x
combinators (L x body) = abstract (combinators body)
  where
    abstract (f `To` a) = case (abstract f, abstract a) of
      (K `To` p, K `To` q) -> K `To` (p `To` q)
      (K `To` p, I) -> p
      (K `To` p, q) -> B `To` p `To` q
      (p, K `To` q) -> C `To` p `To` q
      (p, q) -> S `To` p `To` q
    abstract c = if c == Free x then I else K `To` c

main :: IO ()
main = do
  let lambda names body = foldr L body names
      [f, g, h, m, n, u, x] = map V "fghmnux"
      church k = lambda "fx" (iterate (f :@) x !! k)
      times = lambda "mnf" (m :@ (n :@ f))
      predecessor = lambda "nfx" (n :@ lambda "gh" (h :@ (g :@ f)) :@ L 'u' x :@ L 'u' u)
      fixed = L 'f' (L 'x' (f :@ (x :@ x)) :@ L 'x' (f :@ (x :@ x)))
      factorial = fixed :@ lambda "gn" (n :@ L 'u' (times :@ n :@ (g :@ (predecessor :@ n))) :@ church 1)
      reductions = unfoldr (fmap (\t -> (t, t)) . step) . nameless
  mapM_ print (reductions (times :@ church 2 :@ church 2))
  print (length (reductions (factorial :@ church 2)))
  print (normalise (nameless (factorial :@ church 4)) == nameless (church 24))
  mapM_ (print . combinators) [times, church 2, fixed]
