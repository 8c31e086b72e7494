-- | Mapping over structures.
module Data.Functor (Functor (..), ($>), (<$>), (<&>), void) where

infixl 4 <$>, $>
infixl 1 <&>

-- | 'fmap' as an operator.
(<$>) :: Functor f => (a -> b) -> f a -> f b
f <$> structure = fmap f structure

-- | 'fmap' with the structure first.
(<&>) :: Functor f => f a -> (a -> b) -> f b
structure <&> f = fmap f structure

-- | '<$' with the structure first.
($>) :: Functor f => f a -> b -> f b
structure $> value = value <$ structure

-- | Discards the results.
void :: Functor f => f a -> f ()
void structure = () <$ structure
