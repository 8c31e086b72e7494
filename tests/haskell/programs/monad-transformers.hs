-- A stack of monad transformers under an interpreter for a small imperative language.
import Control.Monad

newtype StateT s m a = StateT { runStateT :: s -> m (a, s) }
newtype ExceptT e m a = ExceptT { runExceptT :: m (Either e a) }
newtype Writer w a = Writer { runWriter :: (a, w) }

class MonadTrans t where
  lift :: Monad m => m a -> t m a

instance Monad m => Functor (StateT s m) where fmap = liftM
instance Monad m => Applicative (StateT s m) where { pure a = StateT (\s -> return (a, s)); (<*>) = ap }
instance Monad m => Monad (StateT s m) where
  m >>= f = StateT $ \s -> do
    ~(a, s') <- runStateT m s
    runStateT (f a) s'
instance MonadTrans (StateT s) where
  lift m = StateT $ \s -> fmap (\a -> (a, s)) m

instance Monad m => Functor (ExceptT e m) where fmap = liftM
instance Monad m => Applicative (ExceptT e m) where { pure = ExceptT . return . Right; (<*>) = ap }
instance Monad m => Monad (ExceptT e m) where
  m >>= f = ExceptT $ runExceptT m >>= either (return . Left) (runExceptT . f)
instance MonadTrans (ExceptT e) where
  lift = ExceptT . fmap Right

instance Functor (Writer w) where fmap f (Writer ~(a, w)) = Writer (f a, w)
instance Monoid w => Applicative (Writer w) where { pure a = Writer (a, mempty); (<*>) = ap }
instance Monoid w => Monad (Writer w) where
  Writer ~(a, w) >>= f = let (b, w') = runWriter (f a) in Writer (b, w <> w')

data Expr = Lit Int | Var String | Op Char Expr Expr
data Statement = String := Expr | Print Expr | While Expr [Statement] | Try [Statement] [Statement]
data Fault = Unbound String | DivisionByZero deriving Show

infix 1 :=

instance Num Expr where
  fromInteger = Lit . fromInteger
  (+) = Op '+'
  (-) = Op '-'
  (*) = Op '*'

type Run = ExceptT Fault (StateT [(String, Int)] (Writer [String]))

throw :: Fault -> Run a
throw = ExceptT . return . Left

say :: String -> Run ()
say line = lift (lift (Writer ((), [line])))

evaluate :: Expr -> Run Int
evaluate (Lit n) = return n
evaluate (Var x) = lift (StateT (\s -> return (lookup x s, s))) >>= maybe (throw (Unbound x)) return
evaluate (Op op l r) = do
  a <- evaluate l
  b <- evaluate r
  case op of
    '+' -> return (a + b)
    '-' -> return (a - b)
    '*' -> return (a * b)
    _ -> a `div` b <$ when (b == 0) (throw DivisionByZero)

execute :: Statement -> Run ()
execute (x := e) = evaluate e >>= \n -> lift (StateT (\s -> return ((), (x, n) : filter ((/= x) . fst) s)))
execute (Print e) = evaluate e >>= say . show
execute loop@(While c body) = evaluate c >>= \n -> unless (n == 0) (mapM_ execute body >> execute loop)
execute (Try body handler) = lift (runExceptT (mapM_ execute body)) >>= either recover return
  where recover fault = say ("caught " ++ show fault) >> mapM_ execute handler

main :: IO ()
main = do
  let run program = runWriter (runStateT (runExceptT (mapM_ execute program)) [])
      n = Var "n"
  print (run ["n" := 10, "f" := 1, While n ["f" := Var "f" * n, "n" := n - 1], Print (Var "f")])
  print (run ["n" := 2, Try [While 1 [Print (Op '/' 12 n), "n" := n - 1]] [Print (-1)], Print (Var "m")])
  print (take 5 (snd (run ["n" := 1, While 1 [Print n, "n" := n * 3]])))
