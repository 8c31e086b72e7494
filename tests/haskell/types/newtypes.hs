-- Matching a newtype's constructor forces nothing, unlike a data type's.
newtype N = N Int
newtype Fix f = In (f (Fix f))
newtype Stream a = Stream { next :: (a, Stream a) }
newtype Loop = Loop Loop
newtype Fn = Fn (Int -> Int)
data D = D Int

depth :: Fix Maybe -> Int
depth (In Nothing) = 0
depth (In (Just n)) = 1 + depth n

from n = Stream (n, from (n + 1))

main = do
  print (case undefined of N _ -> "newtype")
  print (case undefined of Loop (Loop (Loop _)) -> "loop")
  print (case undefined of Stream {} -> "braces")
  print (D undefined `seq` "data", N `seq` "constructor")
  print (depth (In (Just (In (Just (In Nothing))))))
  print (fst (next (snd (next (from 1)))))
  print [f 1 | Fn f <- map Fn [succ, pred]]
  print (N (errorWithoutStackTrace "seq sees through it") `seq` ())
