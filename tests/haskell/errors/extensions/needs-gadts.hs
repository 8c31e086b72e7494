-- A constructor with a refined result.
data Term a where
  Number :: Int -> Term Int

main = return ()
