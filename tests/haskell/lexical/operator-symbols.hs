-- Operators that contain reserved ones, and `!`, `~` and `@` by their spacing.
a ... b = [a .. b]
a ==> b = (a, b)
a <-> b = a - b
a ->> b = b
a ||| b = a ++ b
a \\ b = a `div` b
a @@ b = a * b
a ~~ b = a == b
a # b = a + b
a ? b = if a then b else 0
xs ! n = xs !! n
a =: b = a
data P = Int ::: Int | Int :=> Int | Int :| Int deriving Show

main = do
  print (1 ... 3, 1 ==> 2, 5 <-> 1, 1 ->> 2, "a" ||| "b", 7 \\ 2, 2 @@ 3, 1 ~~ 1, True ? 4, 1 =: 2)
  print (1#2, (#) 1 2, (# 1) 2, (1 #) 2)
  print ("abc" ! 1, "abc"!2, (! 0) "abc", ("abc" !) 1, (!) "abc" 0)
  print [1 ::: 2, 3 :=> 4, 5 :| 6]
