{-# LANGUAGE GADTs, KindSignatures, RankNTypes, ScopedTypeVariables, TypeOperators #-}
-- Proofs of equality as values, and a checker that turns untyped terms into typed ones.
import Control.Exception

infix 4 :=:
data a :=: b where
  Same :: a :=: a

symmetric :: a :=: b -> b :=: a
symmetric Same = Same

transitive :: a :=: b -> b :=: c -> a :=: c
transitive Same Same = Same

congruent :: a :=: b -> f a :=: f b
congruent Same = Same

injective :: f a :=: g b -> a :=: b
injective Same = Same

convert :: a :=: b -> a -> b
convert Same x = x

-- A dictionary for one type serves for its equal.
showAs :: Show a => a :=: b -> b -> String
showAs Same = show

assuming :: a :=: b -> (a ~ b => r) -> r
assuming Same r = r

-- The refined variable stands for a type constructor.
data Container (f :: * -> *) where
  AList :: Container []
  AMaybe :: Container Maybe
  AnEither :: Show e => e -> Container (Either e)

nothing :: Container f -> f a
nothing AList = []
nothing AMaybe = Nothing
nothing (AnEither e) = Left e

doubled :: Container f -> f Int -> String
doubled AList xs = show (fmap (* 2) xs)
doubled AMaybe m = show (do { x <- m; return (x * 2) })
doubled (AnEither _) e = show (fmap (* 2) e)

data Type a where
  IntType :: Type Int
  BoolType :: Type Bool
  (:->) :: Type a -> Type b -> Type (a -> b)

sameType :: Type a -> Type b -> Maybe (a :=: b)
sameType IntType IntType = Just Same
sameType BoolType BoolType = Just Same
sameType (a :-> b) (c :-> d) = do
  Same <- sameType a c
  Same <- sameType b d
  return Same
sameType _ _ = Nothing

data Raw = Literal Int | Name String | forall a. Function String (Type a) Raw | Call Raw Raw | Less Raw Raw

data Variable scope a where
  Top :: Variable (a, scope) a
  Under :: Variable scope a -> Variable (b, scope) a

data Term scope a where
  Constant :: Int -> Term scope Int
  Variable :: Variable scope a -> Term scope a
  Lambda :: Term (a, scope) b -> Term scope (a -> b)
  Apply :: Term scope (a -> b) -> Term scope a -> Term scope b
  Compare :: Term scope Int -> Term scope Int -> Term scope Bool

data Scope scope where
  Empty :: Scope ()
  Extend :: String -> Type a -> Scope scope -> Scope (a, scope)

data Typed f = forall a. f a ::: Type a

find :: String -> Scope scope -> Maybe (Typed (Variable scope))
find _ Empty = Nothing
find name (Extend other t rest)
  | name == other = Just (Top ::: t)
  | otherwise = fmap (\(v ::: s) -> Under v ::: s) (find name rest)

check :: Scope scope -> Raw -> Maybe (Typed (Term scope))
check _ (Literal n) = Just (Constant n ::: IntType)
check scope (Name name) = do { v ::: t <- find name scope; return (Variable v ::: t) }
check scope (Function name t body) = do { b ::: r <- check (Extend name t scope) body; return (Lambda b ::: (t :-> r)) }
check scope (Call f x) = do
  g ::: (parameter :-> result) <- check scope f
  y ::: argument <- check scope x
  case sameType parameter argument of
    Just Same -> Just (Apply g y ::: result)
    Nothing -> Nothing
check scope (Less a b)
  | Just (x ::: IntType) <- check scope a, Just (y ::: IntType) <- check scope b = Just (Compare x y ::: BoolType)
  | otherwise = Nothing

run :: Term scope a -> scope -> a
run (Constant n) _ = n
run (Variable Top) (x, _) = x
run (Variable (Under v)) (_, rest) = run (Variable v) rest
run (Lambda body) scope = \x -> run body (x, scope)
run (Apply f x) scope = run f scope (run x scope)
run (Compare a b) scope = run a scope < run b scope

outcome :: Raw -> String
outcome raw = case check Empty raw of
  Just (term ::: IntType) -> show (run term ())
  Just (term ::: BoolType) -> show (run term ())
  Just _ -> "a function"
  Nothing -> "ill-typed"

main :: IO ()
main = do
  print (convert (transitive Same (symmetric Same)) 'a', convert (congruent Same) [1], showAs Same 2.5)
  print (convert (injective (Same :: [Int] :=: [Int])) 1, assuming (Same :: Int :=: Int) "assumed")
  print (nothing AList :: [()], doubled AMaybe (Just 2), doubled AList [1])
  print (doubled (AnEither 'e') (nothing (AnEither 'f')))
  let less = Function "x" IntType (Function "y" IntType (Less (Name "x") (Name "y")))
  mapM_ (putStrLn . outcome) [less, Call (Call less (Literal 1)) (Literal 2), Call less less, Name "z", Literal 3]
  -- A false proof is evaluated before it is trusted.
  print (convert (error "no proof" :: Int :=: Bool) 1) `catch` \(ErrorCall message) -> putStrLn message
