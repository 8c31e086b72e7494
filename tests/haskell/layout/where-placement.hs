-- Which equation or alternative a `where` belongs to.
v = "top"

overGuards x
  | x > big = "big"
  | x > small = "medium"
  | otherwise = v
  where
  big = 100
  small = 10

onlyLast 0 = v
onlyLast _ = v where v = "local"

onAlternative x = case x of
  Just y -> v
    where v = "alternative " ++ y
  Nothing -> v
 where v = "equation"

atAlternativeColumn x = case x of
  True -> w
  False -> reverse w
  where w = "column"

afterDo = do
  putStrLn one
  putStrLn two
  where one = "one"
        two = three
          where three = four
                  where four = "four"

(left, right) | null v = (0, 0) | otherwise = (n, n + 1) where n = 7

main = do
  mapM_ (putStrLn . overGuards) [1, 50, 500]
  mapM_ (putStrLn . onlyLast) [0, 1]
  mapM_ (putStrLn . onAlternative) [Just "x", Nothing]
  mapM_ (putStrLn . atAlternativeColumn) [True, False]
  afterDo
  print (left, right)
