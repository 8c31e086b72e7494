{-# LANGUAGE GADTs #-}
-- An update cannot change a refined index.
data Term a where
  Number :: {value :: Int} -> Term Int

convert :: Term Int -> Term Bool
convert term = term {value = 0}

main = return ()
