-- | Complete evaluation of the types that wrap another to give it different instances.
module Internal.DeepSeq.Wrappers () where

import Control.Applicative (Const (..), ZipList (..))
import Data.Functor.Identity (Identity (..))
import Data.Monoid
import Data.Ord (Down (..))
import Internal.DeepSeq

instance NFData All where rnf = rwhnf
instance NFData Any where rnf = rwhnf

instance NFData a => NFData (Const a b) where rnf (Const x) = rnf x
instance NFData a => NFData1 (Const a) where liftRnf = liftRnf2 rnf
instance NFData2 Const where liftRnf2 constant _ (Const x) = constant x

instance NFData a => NFData (Identity a) where rnf = rnf1
instance NFData1 Identity where liftRnf element (Identity x) = element x

instance NFData a => NFData (Down a) where rnf = rnf1
instance NFData1 Down where liftRnf element (Down x) = element x

instance NFData a => NFData (Dual a) where rnf = rnf1
instance NFData1 Dual where liftRnf element (Dual x) = element x

instance NFData a => NFData (Sum a) where rnf = rnf1
instance NFData1 Sum where liftRnf element (Sum x) = element x

instance NFData a => NFData (Product a) where rnf = rnf1
instance NFData1 Product where liftRnf element (Product x) = element x

instance NFData a => NFData (First a) where rnf = rnf1
instance NFData1 First where liftRnf element (First x) = liftRnf element x

instance NFData a => NFData (Last a) where rnf = rnf1
instance NFData1 Last where liftRnf element (Last x) = liftRnf element x

instance NFData a => NFData (ZipList a) where rnf = rnf1
instance NFData1 ZipList where liftRnf element (ZipList x) = liftRnf element x
