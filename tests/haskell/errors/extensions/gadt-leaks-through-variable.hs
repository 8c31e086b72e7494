{-# LANGUAGE GADTs #-}
-- An unknown type from outside is used as `a` in a branch and as `Int` after it.
import Data.IORef

data Type a where
  IntType :: Type Int
  Unknown :: Type a

convert :: Type a -> a -> IO Int
convert t x = do
  cell <- newIORef []
  () <- case t of { IntType -> modifyIORef cell (x :); Unknown -> return () }
  modifyIORef cell (x :)
  head <$> readIORef cell

main = return ()
