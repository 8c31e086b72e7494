-- | Complete evaluation of the values that stand for types.
module Internal.DeepSeq.Types () where

import Data.Typeable
import Internal.DeepSeq

instance NFData1 Proxy where liftRnf _ = rwhnf
instance NFData TyCon where rnf = rnfTyCon

instance NFData (a :~: b) where rnf = rwhnf
instance NFData1 ((:~:) a) where liftRnf _ = rwhnf
instance NFData2 (:~:) where liftRnf2 _ _ = rwhnf
