-- Derived `Show` uses an infix constructor's precedence, and ignores its associativity.
infixr 5 :::
infixl 6 :+
infix 7 `Times`

data List = End | Int ::: List deriving Show
data E = L Int | E :+ E | E `Times` E | Int :? Int | Int `Plain` Int deriving Show

main = do
  print (1 ::: -2 ::: End)
  print (L 1 :+ L 2 :+ L 3 `Times` L 4)
  print ((L 1 :+ L 2) `Times` ((-1) :? 2))
  print (Just (1 `Plain` 2), [Plain (-1) 2], (:+) (L 0) (L (-1)))
  putStrLn (concat [showsPrec d (1 ::: End) " " | d <- [5, 6]])
