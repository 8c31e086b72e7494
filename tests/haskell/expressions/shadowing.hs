-- Inner bindings hide outer ones, and `let` is always recursive.
x = 1

f x = \x -> let g x = x + 1 in g x

main = do
  print (f 10 20, x)
  print (let x = 2 in (x, Main.x))
  print (let xs = 1 : map (* 2) xs in take 5 xs)
  print (case 5 of x -> let y = x in case 6 of x -> (x, y))
  print (let map = 3; print = 4 in map + print)
  print (let a = b + 1; b = c * 2; c = 3 in a)
  print ((\x -> (\y -> (\x -> (x, y)) (y + 1)) x) 1)
  let (>>=) = "unused"; fromInteger = "unused"; enumFromTo = "unused"; (==) = "unused"
  y <- return [1 .. 3]
  print (case y of { 1 : _ -> True; _ -> False })
