-- Bindings without signatures are generalised group by group, in the order of their dependencies.
main = do
  print (isEven 10, isOdd (7 :: Int), isEven 4.0)
  print both
  print (ping 3 'a', pong 2 True)
  print (let evens [] = []; evens (x : xs) = x : odds xs
             odds [] = []; odds (_ : xs) = evens xs
         in (evens "abcde", odds [1 .. 5]))
  print (let a = (same 1, same 'x'); same y = y in a)

both = (twice 1, twice "a")
twice x = [identity x, identity x]
identity x = x

isEven 0 = True
isEven n = isOdd (n - 1)
isOdd 0 = False
isOdd n = isEven (n - 1)

ping n x = if n <= 0 then show x else 'i' : pong (n - 1) x
pong n x = if x == x then 'o' : ping n x else ""
