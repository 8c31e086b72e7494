-- Propositional logic: truth tables, normal forms and a DPLL solver, in any `MonadPlus`.
import Control.Monad
import Data.List

infixr 3 :&
infixr 2 :|
infixr 1 :=>, :<=>

data Formula a
  = Atom a
  | Not (Formula a)
  | Formula a :& Formula a
  | Formula a :| Formula a
  | Formula a :=> Formula a
  | Formula a :<=> Formula a
  deriving Show

type Literal a = (a, Bool)
type Clause a = [Literal a]

clauses :: Eq a => Formula a -> [Clause a]
clauses = filter (not . trivial) . map nub . go True
  where
    trivial clause = or [(a, not sign) `elem` clause | (a, sign) <- clause]
    go sign (Atom a) = [[(a, sign)]]
    go sign (Not p) = go (not sign) p
    go True (p :& q) = go True p ++ go True q
    go False (p :& q) = liftM2 (++) (go False p) (go False q)
    go sign (p :| q) = go sign (Not (Not p :& Not q))
    go sign (p :=> q) = go sign (Not p :| q)
    go sign (p :<=> q) = go sign ((p :=> q) :& (q :=> p))

solve :: (Eq a, MonadPlus m) => [Clause a] -> m [Literal a]
solve [] = return []
solve problem
  | any null problem = mzero
  | unit : _ <- [l | [l] <- problem] = assume unit
  | (a, sign) : _ <- head problem = assume (a, sign) `mplus` assume (a, not sign)
  where
    assume l@(a, sign) = (l :) <$> solve [delete (a, not sign) c | c <- problem, l `notElem` c]

tautology :: Eq a => Formula a -> Bool
tautology p = null (solve (clauses (Not p)) `asTypeOf` Nothing)

atMostOne :: [a] -> [Clause a]
atMostOne as = [[(a, False), (b, False)] | a : rest <- tails as, b <- rest]

queens :: Int -> [Clause (Int, Int)]
queens n = [[((r, c), True) | c <- [1 .. n]] | r <- [1 .. n]] ++ concatMap atMostOne attacks
  where
    squares = (,) <$> [1 .. n] <*> [1 .. n]
    attacks = [ filter ((== k) . line) squares
              | line <- [fst, snd, uncurry (+), uncurry (-)], k <- nub (map line squares) ]

pigeons :: Int -> [Clause (Int, Int)]
pigeons n = [[((p, h), True) | h <- [1 .. n]] | p <- [0 .. n]]
         ++ concat [atMostOne [(p, h) | p <- [0 .. n]] | h <- [1 .. n]]

main :: IO ()
main = do
  let [p, q, r] = map Atom "pqr"
  forM_ [((p :=> q) :=> p) :=> p, Not (p :& q) :<=> Not p :| Not q, p :| q :& r :=> r] $ \formula ->
    print (formula, tautology formula)
  print (clauses (p :<=> q :& r))
  forM_ (solve (queens 4) :: [[Literal (Int, Int)]]) $ \model -> print (sort [square | (square, True) <- model])
  print (solve (pigeons 2) `mplus` Nothing)
