-- | Combinators that work on functions alone.
module Data.Function (id, const, (.), flip, ($), (&), on, fix) where

infixr 9 .
infixl 1 &
infixl 0 `on`
infixr 0 $

-- | Its argument.
id :: a -> a
id x = x

-- | The function that gives the same result for every argument.
const :: a -> b -> a
const x _ = x

-- | Composition: the right function is applied first.
(.) :: (b -> c) -> (a -> b) -> a -> c
f . g = \x -> f (g x)

-- | The function with its first two parameters exchanged.
flip :: (a -> b -> c) -> b -> a -> c
flip f b a = f a b

-- | Application, at the lowest precedence.
($) :: (a -> b) -> a -> b
f $ x = f x

-- | Application with the argument first.
(&) :: a -> (a -> b) -> b
x & f = f x

-- | Combines two values by a key of each.
on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine key = \x y -> combine (key x) (key y)

-- | The least fixed point, as a cyclic value.
fix :: (a -> a) -> a
fix f = result
  where
    result = f result
