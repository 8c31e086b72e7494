{-# LANGUAGE FlexibleInstances, KindSignatures, RankNTypes, ScopedTypeVariables, TypeApplications #-}
-- `Type` in kinds, and `Proxy` at several kinds with its instances.
import Data.Ix
import Data.Kind (Type)
import qualified Data.Kind as Kind
import Data.Proxy

data Tagged (tag :: Type) (a :: Kind.Type) = Tagged a deriving Show
newtype Apply (f :: Type -> Type) (a :: *) = Apply (f a)
data Higher (t :: (Type -> Type) -> Type -> Type) = Higher
data Opaque :: Type -> Type
type Twice (f :: Type -> Type) a = f (f a)

class Named (a :: Type) where name :: proxy a -> String
class Named1 (f :: Type -> Type) where name1 :: Proxy f -> String
class Named2 (f :: Type -> Type -> Type) where name2 :: Proxy f -> String

instance Named Int where name _ = "Int"
instance Named1 Maybe where name1 _ = "Maybe"
instance Named1 Opaque where name1 Proxy = "Opaque"
instance Named2 Either where name2 _ = "Either"
instance (Named2 f, Named a) => Named1 (f a) where name1 _ = name2 (Proxy @f) ++ " " ++ name (Proxy :: Proxy a)
instance Named a => Named [a] where name _ = "[" ++ name (Proxy @a) ++ "]"

twice :: forall (f :: Type -> Type) (a :: Type). Applicative f => a -> Twice f a
twice = pure . pure

limits :: forall a. (Bounded a, Show a) => Proxy a -> String
limits proxy = show (minBound `asProxyTypeOf` proxy, maxBound :: a)

main :: IO ()
main = do
  print (Tagged 1 :: Tagged Bool (Int :: Type), twice @[] 'a', case Higher :: Higher Apply of Higher -> ())
  print (name (Proxy @[Int]), name (Just (1 :: Int)), name1 (Proxy @Maybe), name1 (Proxy :: Proxy (Either Int)))
  print (name1 (Proxy @Opaque), limits (Proxy @Bool), asProxyTypeOf 1 [2.5])
  let proxy = Proxy :: Proxy Int
  print (proxy, Just (Proxy @Maybe), read "Proxy" `asTypeOf` proxy, proxy == undefined, compare undefined proxy)
  print ([minBound .. maxBound `asTypeOf` proxy], fromEnum proxy, range (proxy, proxy), proxy <> mempty)
  print (fmap show proxy, proxy >>= undefined, pure show <*> proxy, length proxy, sum proxy, traverse Just proxy)
