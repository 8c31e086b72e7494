-- | Only the class, so that a program can derive it for the sake of 'Control.DeepSeq.NFData'.
module GHC.Generics (Generic) where

-- | The types whose structure the compiler can see, which are all data types.
class Generic a
