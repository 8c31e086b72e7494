-- `seq` evaluates to the outermost constructor or lambda, and no further.
import Data.List

partial :: Int -> Int -> Int
partial 0 _ = undefined
partial _ _ = undefined

main = do
  print (Just undefined `seq` 1, (undefined, undefined) `seq` 2, (undefined : undefined) `seq` 3)
  print ((\_ -> undefined) `seq` 4, partial undefined `seq` 5, (undefined . undefined) `seq` 6)
  print (putStrLn "not run" `seq` 7, const 8 $! [undefined], (\(Just _) _ -> ()) Nothing `seq` 9)
  print (foldl' (+) 0 [1 .. 2000], foldl (\_ x -> x) 0 [undefined, 10])
  print (foldl' (\_ x -> x) 0 [errorWithoutStackTrace "each step is forced", 11])
