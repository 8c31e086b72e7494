-- The instances of types with one value.
{-# LANGUAGE TypeOperators #-}
import Control.Monad.Zip
import Data.Proxy
import Data.Type.Equality

main = do
  print [read " ( Refl ) ", minBound, maxBound, toEnum 0 :: Int :~: Int]
  print (fromEnum (Refl :: () :~: ()), mzip undefined undefined :: Proxy (Int, Bool))
  print (toEnum 1 :: Int :~: Int)
