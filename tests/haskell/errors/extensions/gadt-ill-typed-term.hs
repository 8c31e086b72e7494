{-# LANGUAGE GADTs #-}
-- The index rules the term out.
data Term a where
  Truth :: Bool -> Term Bool
  Negate :: Term Int -> Term Int

wrong = Negate (Truth True)

main = return ()
