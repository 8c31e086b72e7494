-- `do` in several monads, where a failed pattern calls `fail`.
newtype Checked a = Checked (Maybe a) deriving Show

instance Functor Checked where fmap f (Checked m) = Checked (fmap f m)
instance Applicative Checked where
  pure = Checked . Just
  Checked f <*> Checked x = Checked (f <*> x)
instance Monad Checked where
  Checked m >>= f = Checked (m >>= \x -> let Checked r = f x in r)
  _ >> _ = Checked Nothing

data Only a = Only a

main = do
  print (do { x <- Just 1; Just y <- Just Nothing; return (x + y) })
  print (do { x : _ <- [[1], [], [2, 3]]; 'a' <- "aba"; return x })
  print (do { (a, Only b) <- Right (1, Only 2); ~(Just _) <- Right Nothing; Left (a + b) } :: Either Int ())
  print ((do { a <- (+ 1); b <- (* 2); return (a, b) }) 5)
  print (do { ("log", ()); x <- ("!", 1); return (x + 1) })
  print (do { Checked (Just ()); return 1 }, do { _ <- Checked (Just ()); return 1 })
  print (do 1 + 2)
  print (do let x = 1
            x + 1)
  x <- return 1
  x <- return (x + 1)
  print x
