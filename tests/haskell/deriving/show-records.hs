-- Derived `Show` of records, with operator names and negative fields.
data R = R { n :: Int, inner :: Maybe R, (%%) :: Double, _x' :: String } | Empty {} deriving Show
data Op = (:*) { left, right :: Int } deriving Show
newtype Id a = Id { runId :: a } deriving Show

main = do
  print (R (-1) (Just Empty) (-2.5) "s")
  print (Just (R 1 (Just (R 2 Nothing 0 "")) 1 "\""))
  print (1 :* (-2), Just (3 :* 4))
  print (Id (Id (-1)), [Id ()])
  putStrLn (showsPrec 10 (Id 1) " " ++ showsPrec 11 (Id 1) "")
