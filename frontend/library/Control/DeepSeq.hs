-- | Evaluation of a whole value, where 'seq' stops at its outermost constructor.
module Control.DeepSeq
  ( NFData (..), deepseq, force, ($!!), (<$!!>), rwhnf, NFData1 (..), rnf1, NFData2 (..), rnf2
  ) where

import Internal.DeepSeq
import Internal.DeepSeq.Tuples ()
import Internal.DeepSeq.Types ()
import Internal.DeepSeq.Wrappers ()

infixr 0 $!!
infixl 4 <$!!>

-- | Evaluates all of its first argument, and gives the second.
deepseq :: NFData a => a -> b -> b
deepseq x result = rnf x `seq` result

-- | The same value, but whoever evaluates it evaluates all of it.
force :: NFData a => a -> a
force x = deepseq x x

-- | Evaluates all of the argument before it applies the function.
($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = deepseq x (f x)

-- | Applies the function to the result of the action, and evaluates all that it gives before going on.
(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> action = action >>= \x -> return $!! f x
