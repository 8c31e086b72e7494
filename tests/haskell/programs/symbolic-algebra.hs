-- Symbolic differentiation through the numeric classes, checked against finite differences.
import Data.Maybe (fromMaybe)

data Function = Sin | Cos | Exp | Log deriving (Eq, Show, Enum)

data Expr
  = Constant Rational
  | X
  | Expr :+ Expr
  | Expr :* Expr
  | Expr :^ Int
  | Apply Function Expr
  deriving Eq

infixl 6 :+
infixl 7 :*
infixr 8 :^

instance Show Expr where
  showsPrec d e = case e of
    Constant r | r == fromInteger (truncate r) -> showsPrec d (truncate r :: Integer)
               | otherwise -> showsPrec d (fromRational r :: Double)
    X -> showChar 'x'
    a :+ b -> binary 6 " + " a b
    a :* b -> binary 7 "*" a b
    a :^ n -> showParen (d > 8) (showsPrec 9 a . showChar '^' . showsPrec 9 n)
    Apply f a -> shows f . showParen True (shows a)
    where binary p symbol a b = showParen (d > p) (showsPrec p a . showString symbol . showsPrec p b)

instance Num Expr where
  fromInteger = Constant . fromInteger
  Constant a + Constant b = Constant (a + b)
  0 + b = b
  a + 0 = a
  a + b | a == b = 2 * a
        | otherwise = a :+ b
  Constant a * Constant b = Constant (a * b)
  0 * _ = 0
  1 * b = b
  a * b@Constant {} = b * a
  Constant a * (Constant b :* c) = Constant (a * b) * c
  a * b | base a == base b = raise (base a) (degree a + degree b)
        | otherwise = a :* b
    where base (e :^ _) = e
          base e = e
          degree (_ :^ n) = n
          degree _ = 1
  negate = (Constant (-1) *)

instance Fractional Expr where
  fromRational = Constant
  recip (Constant r) = Constant (recip r)
  recip e = raise e (-1)

instance Floating Expr where
  sin = Apply Sin
  cos = Apply Cos
  exp = Apply Exp
  log = Apply Log

raise :: Expr -> Int -> Expr
raise _ 0 = 1
raise e 1 = e
raise (e :^ m) n = raise e (m * n)
raise e n = e :^ n

derivative :: Expr -> Expr
derivative (Constant _) = 0
derivative X = 1
derivative (a :+ b) = derivative a + derivative b
derivative (a :* b) = derivative a * b + a * derivative b
derivative (a :^ n) = fromIntegral n * raise a (n - 1) * derivative a
derivative (Apply f a) = derivative a * fromMaybe (recip a) (lookup f [(Sin, cos a), (Cos, - sin a), (Exp, exp a)])

evaluate :: Floating a => Expr -> a -> a
evaluate e x = go e
  where go (Constant r) = fromRational r
        go X = x
        go (a :+ b) = go a + go b
        go (a :* b) = go a * go b
        go (a :^ n) = go a ^^ n
        go (Apply f a) = ([sin, cos, exp, log] !! fromEnum f) (go a)

main :: IO ()
main = mapM_ report [X ^ 5 - 2.5 * X, sin (X * X), tan X, X ** X, sqrt X, evaluate (X ^ 2 + 1) (log X)]
  where
    report e = do
      let slope = evaluate (derivative e) 1.2 :: Double
          estimate = (evaluate e 1.200001 - evaluate e 1.199999) / 2e-6
      putStrLn ("d/dx " ++ show e ++ " = " ++ show (derivative e))
      print (slope, abs (slope - estimate) < 1e-6)
