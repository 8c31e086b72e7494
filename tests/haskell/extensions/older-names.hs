-- Extensions that are part of Haskell 2010, or go by an older name.
{-# LANGUAGE Haskell2010, ForeignFunctionInterface, RelaxedPolyRec, TraditionalRecordSyntax, Unsafe #-}
{-# LANGUAGE DatatypeContexts, MonadFailDesugaring, PatternSignatures, PolymorphicComponents, RecordPuns #-}
data Eq a => Box a = Box {item :: a, twice :: forall b. b -> [b]}

main = print ((\(Box {item, twice} :: Box Int) -> (twice item, twice 'x')) (Box 1 (replicate 2)))
