-- Lambdas, `case` and `do` hang to the right across lines.
import Control.Monad

pairs =
  [1, 2] >>= \x ->
  "ab" >>= \y ->
  return (x, y)

main = do
  print pairs
  forM_ [1, 2] $ \i -> do
   forM_ [1, 2] $ \j -> case (i, j) of
    (1, 1) -> putStrLn "first"
    (2, k) | k == 1 -> do
     putStrLn "third"
           | otherwise -> putStrLn "last"
    _ -> return ()
  when True $ do
   putStrLn "done"
