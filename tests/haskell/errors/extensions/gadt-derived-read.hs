{-# LANGUAGE GADTs, StandaloneDeriving #-}
-- A derived `Read` would build a term of any index.
data Term a where
  Number :: Int -> Term Int

deriving instance Read (Term a)

main = return ()
