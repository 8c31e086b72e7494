{-# LANGUAGE EmptyCase, GADTs, KindSignatures, LambdaCase, RankNTypes, ScopedTypeVariables #-}
-- Matching a constructor refines a type: in clauses, nested patterns, guards, `do`, and local functions.
data Term :: * -> * where
  Number :: Int -> Term Int
  Truth :: Bool -> Term Bool
  Add, Times :: Term Int -> Term Int -> Term Int
  Equal :: Eq a => Term a -> Term a -> Term Bool
  If :: Term Bool -> Term a -> Term a -> Term a
  Pair :: Term a -> Term b -> Term (a, b)
  First :: Term (a, b) -> Term a
  Lambda :: (Term a -> Term b) -> Term (a -> b)
  Apply :: Term (a -> b) -> Term a -> Term b
  Fix :: Term ((a -> b) -> a -> b) -> Term (a -> b)
  Value :: a -> Term a

evaluate :: Term a -> a
evaluate (Number n) = n
evaluate (Truth b) = b
evaluate (Add a b) = evaluate a + evaluate b
evaluate (Times a b) = x * y where { x = evaluate a; y = evaluate b }
evaluate (Equal a b) = evaluate a == evaluate b
evaluate (If c t e) | evaluate c = evaluate t | otherwise = evaluate e
evaluate (Pair a b) = (evaluate a, evaluate b)
evaluate (First p) = let (a, _) = evaluate p in a
evaluate (Lambda f) = evaluate . f . Value
evaluate (Apply f x) = evaluate f (evaluate x)
evaluate (Fix f) = let self = evaluate f self in self
evaluate (Value v) = v

simplify :: Term a -> Term a
simplify = \case
  Add (Number 0) b -> simplify b
  Add a b | Number x <- simplify a, Number y <- simplify b -> Number (x + y)
  First (Pair a _) -> simplify a
  If (Truth c) t e -> simplify (if c then t else e)
  Apply (Lambda f) x -> simplify (f x)
  other -> other

data Type a where
  IntType :: Type Int
  CharType :: Type Char
  ListType :: Type a -> Type [a]
  PairType :: Type a -> Type b -> Type (a, b)
  MaybeType :: Type a -> Type (Maybe a)

-- An earlier pattern refines the type of a later one.
render :: Type a -> a -> String
render IntType 0 = "zero"
render IntType n = show (n + 0)
render CharType c = [c]
render (ListType CharType) "" = "empty"
render (ListType CharType) s = show s
render (ListType t) xs = unwords (map (render t) xs)
render (PairType s t) (a, b) = "<" ++ render s a ++ "," ++ render t b ++ ">"
render (MaybeType t) m = maybe "-" (render t) m

inTuple :: (Type a, a) -> Int
inTuple (IntType, n) = n
inTuple (MaybeType (ListType IntType), Just (n : _)) = n
inTuple _ = -1

-- The argument comes before the evidence, and is used under it.
increase :: a -> Type a -> a
increase x t = case t of
  IntType -> x + 1
  CharType -> succ x
  PairType l r -> case x of (a, b) -> (increase a l, increase b r)
  _ -> x

-- The constraint comes from the context in one branch and from the refinement in another.
smallest :: Bounded a => Type a -> a
smallest IntType = minBound + 1
smallest _ = minBound

inDo :: Maybe (Type a) -> a -> Maybe Int
inDo m x = do
  IntType <- m
  let doubled = x * 2
      plus k = x + k
  return (plus doubled)

inComprehension :: [(Type a, a)] -> String
inComprehension pairs = [c | (CharType, c) <- pairs]

inLocal :: forall a. Type a -> [a] -> a
inLocal t = go t
  where
    go :: Type b -> [b] -> b
    go IntType = sum
    go (ListType _) = concat
    go _ = head

-- A branch names the type that it has learnt of.
element :: Type a -> a -> [String]
element (ListType (t :: Type e)) xs = map one xs where { one :: e -> String; one = render t }
element _ _ = []

data Format a where
  Done :: Format String
  Literal :: String -> Format a -> Format a
  Hole :: Type b -> Format a -> Format (b -> a)

format :: Format a -> a
format = go id
  where
    go :: ShowS -> Format a -> a
    go text Done = text ""
    go text (Literal s rest) = go (text . showString s) rest
    go text (Hole t rest) = \x -> go (text . showString (render t x)) rest

data Z
data S n

infixr 5 :>
data Vector n a where
  Nil :: Vector Z a
  (:>) :: a -> Vector n a -> Vector (S n) a

data Index n where
  Here :: Index (S n)
  There :: Index n -> Index (S n)

instance Functor (Vector n) where
  fmap _ Nil = Nil
  fmap f (x :> xs) = f x :> fmap f xs

instance Foldable (Vector n) where
  foldr _ z Nil = z
  foldr f z (x :> xs) = f x (foldr f z xs)

zipVectors :: Vector n a -> Vector n b -> Vector n (a, b)
zipVectors Nil Nil = Nil
zipVectors (a :> as) (b :> bs) = (a, b) :> zipVectors as bs

at :: Vector n a -> Index n -> a
at (x :> _) Here = x
at (_ :> xs) (There i) = at xs i
at Nil i = case i of {}

append :: Vector n a -> a -> Vector (S n) a
append Nil y = y :> Nil
append (x :> xs) y = x :> append xs y

data Program instruction a where
  Return :: a -> Program instruction a
  Bind :: instruction b -> (b -> Program instruction a) -> Program instruction a

data Stack a where
  Push :: Int -> Stack ()
  Pop :: Stack (Maybe Int)

run :: [Int] -> Program Stack a -> (a, [Int])
run stack (Return a) = (a, stack)
run stack (Push n `Bind` k) = run (n : stack) (k ())
run [] (Pop `Bind` k) = run [] (k Nothing)
run (n : stack) (Pop `Bind` k) = run stack (k (Just n))

interpret :: Monad m => (forall b. instruction b -> m b) -> Program instruction a -> m a
interpret _ (Return a) = return a
interpret handler (Bind i k) = handler i >>= interpret handler . k

main :: IO ()
main = do
  let step self n = If (Equal n (Number 0)) (Number 1) (Times n (Apply self (Add n (Number (-1)))))
      factorial = Fix (Lambda (Lambda . step))
  print (evaluate (Pair (Apply factorial (Number 10)) (Equal (Truth True) (Truth False))))
  case simplify (First (Pair (Apply (Lambda (\x -> Add x x)) (Number 4)) (Truth True))) of
    Number n -> print n
    _ -> putStrLn "not simplified"
  putStrLn (render (ListType (PairType (MaybeType IntType) (ListType CharType))) [(Just 0, ""), (Nothing, "s")])
  print (inTuple (IntType, 1), inTuple (MaybeType (ListType IntType), Just [2]), inTuple (CharType, 'c'))
  print (increase (1, ('a', [1])) (PairType IntType (PairType CharType (ListType IntType))), smallest IntType)
  print (inDo (Just IntType) 5, inDo (Just CharType) 'c', inComprehension [(CharType, 'x')])
  print (inLocal IntType [1, 2], inLocal (ListType CharType) ["a", "b"], element (ListType IntType) [0, 1])
  putStrLn (format (Hole IntType (Literal " and " (Hole CharType Done))) 3 'c')
  let vector = 1 :> 2 :> 3 :> Nil
  print (foldr (:) [] (zipVectors vector (fmap show vector)), at vector (There Here), sum (append vector 4))
  let program = Push 1 `Bind` \() -> Pop `Bind` \a -> Pop `Bind` \b -> Return (a, b)
  print (run [] program, run [5, 6] program)
  interpret (\case { Push n -> print n; Pop -> return (Just 0) }) program >>= print
