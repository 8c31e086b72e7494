-- Jumps, delimited continuations and searches.
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont
import Control.Monad.Trans.Reader (ask, local, runReader)
import Control.Monad.Trans.Select
import Data.IORef
import Data.List (maximumBy)
import Data.Ord (comparing)

label :: ContT r m (ContT r m a)
label = callCC (\jump -> let again = jump again in return again)

productOrStop :: [Int] -> Int
productOrStop xs = evalCont (callCC (\leave -> product <$> forM xs (\x -> x <$ when (x == 0) (leave (-1)))))

best :: [a] -> Select Int a
best options = select (\rank -> maximumBy (comparing rank) options)

noisy :: String -> [Int] -> SelectT Int IO Int
noisy name options = SelectT $ \rank -> do
  putStr name
  snd . maximum . (`zip` options) <$> mapM rank options

main :: IO ()
main = do
  counter <- newIORef 0
  evalContT $ do
    again <- label
    n <- liftIO (modifyIORef counter (+ 1) >> readIORef counter)
    lift (print n)
    when (n < 3) again
  print (map productOrStop [[2, 3], [0, undefined]])
  print (evalCont (reset (fmap (* 2) (shift (\rest -> return (rest (rest 5))))) >>= return . succ))
  print (evalContT (resetT (liftM2 (-) (shiftT (\rest -> lift (rest 1 ++ rest 2))) (lift [10, 20]))))
  print (runCont (mapCont ('a' :) (withCont (\rest n -> 'b' : rest (n + 1)) (cont (\rest -> rest 1 ++ rest 2)))) show)
  print (runContT ((,) <$> lift "ab" <*> lift "cd" <* lift "ef") return, evalContT (fail "no") :: Maybe ())
  print (runReader (evalContT (liftM2 (,) (liftLocal ask local (+ 1) (lift ask)) (lift ask))) 1)
  print (runSelect (replicateM 3 (best [0 .. 3])) (\[a, b, c] -> a * b - abs (c - 2) - a))
  print (evalCont (selectToContT (mapSelect succ (best [1, 2]))), runSelectT (mzero `mplus` lift "ab") (const [()]))
  runSelectT ((-) <$> noisy "a" [1, 2] <*> noisy "b" [3, 4]) (\n -> n <$ putStr (show n)) >>= print
  runSelectT (noisy "a" [1, 2] *> noisy "b" [3, 4]) (\n -> n <$ putStr (show n)) >>= print
