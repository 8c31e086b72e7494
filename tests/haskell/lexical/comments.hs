-- Nested comments, and dashes that are operators rather than comments.
{- outer {- inner {- innermost -} -} "a string does not matter -}
{--}{---}{- -- -}
{-| documentation -}
--- three dashes
--------------------------------------------------------------------------------
-- {- this opens nothing
a --> b = not a || b
a |-- b = a - b
a --| b = a * b
a -|- b = a + b --comment
a ---> b = (a, b)

main = do
  print (True --> False, 5 |-- 2, 5 --| 2, 5 -|- 2, 1 ---> 2)
  print (1 {- between -} + {--} 2)--	touching
  print (length{-parts tokens-}"ab")
  print 1 --"
  print 2 --(
--
