-- | Functions on pairs.
module Data.Tuple (fst, snd, curry, uncurry, swap) where

-- | The first component.
fst :: (a, b) -> a
fst (a, _) = a

-- | The second component.
snd :: (a, b) -> b
snd (_, b) = b

-- | Makes a function of a pair take the components one by one.
curry :: ((a, b) -> c) -> a -> b -> c
curry f a b = f (a, b)

-- | Makes a function of two parameters take a pair, which it matches lazily.
uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f ~(a, b) = f a b

-- | Exchanges the components.
swap :: (a, b) -> (b, a)
swap (a, b) = (b, a)
