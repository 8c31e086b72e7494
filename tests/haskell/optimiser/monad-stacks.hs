-- Lazy and strict state, failure and continuations keep their meaning when their functions get more parameters.
import Control.Monad
import Data.Functor.Identity

newtype Lazy s a = Lazy {runLazy :: s -> (a, s)}
newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}
newtype Cont r a = Cont {runCont :: (a -> r) -> r}

instance Functor (Lazy s) where fmap = liftM
instance Applicative (Lazy s) where {pure a = Lazy (\s -> (a, s)); (<*>) = ap}
instance Monad (Lazy s) where m >>= k = Lazy (\s -> let (a, t) = runLazy m s in runLazy (k a) t)
instance Monad m => Functor (StateT s m) where fmap = liftM
instance Monad m => Applicative (StateT s m) where {pure a = StateT (\s -> return (a, s)); (<*>) = ap}
instance Monad m => Monad (StateT s m) where m >>= k = StateT (\s -> runStateT m s >>= \(a, t) -> runStateT (k a) t)
instance Functor (Cont r) where fmap = liftM
instance Applicative (Cont r) where {pure a = Cont ($ a); (<*>) = ap}
instance Monad (Cont r) where m >>= k = Cont (\c -> runCont m (\a -> runCont (k a) c))

lift :: Monad m => m a -> StateT s m a
lift m = StateT (\s -> m >>= \a -> return (a, s))

tally :: Monad m => (Int -> m Int) -> Int -> m ((), Int)
tally f n = runStateT (forM_ [1 .. n] (\k -> lift (f k) >>= \x -> StateT (\s -> return ((), s * 3 + x)))) 0

main :: IO ()
main = do
  print (take 5 (fst (runLazy (mapM (\k -> Lazy (\s -> (s, s + k))) [1 ..]) (0 :: Int))))
  print (snd (runLazy (undefined >> Lazy (const ((), 'a'))) undefined))
  print (runIdentity (tally return 6), tally Just 4, tally (\k -> if k > 3 then Left k else Right k) maxBound)
  print (map snd (tally (\k -> [k, -k]) 3))
  tally (\k -> print k >> return k) 3 >>= print
  print (runCont (tally (\k -> Cont (\c -> if k == 4 then [0] else c k ++ c 0)) 3) (\(_, s) -> [s]))
  print (runCont (tally (\k -> Cont (\c -> if k == 4 then k else c k + 1)) maxBound) snd)
  runStateT (tally (\k -> StateT (\seen -> return (length seen, k : seen))) 4) [] >>= print
