{-# LANGUAGE RecursiveDo #-}
-- `rec` is a statement, and gives no result.
main = do
  rec ones <- return (1 : ones)
