-- Signatures that are shared, more specific than inferred, or far from their bindings.
one, two :: Int
narrow :: [Int] -> [Int]
(<&>) :: Functor f => f a -> (a -> b) -> f b
redundant :: (Eq a, Ord a, Eq a, (Show a)) => a -> String
applied :: (Monad m, Eq (m a)) => a -> m a -> Bool
parenthesised :: ((Int) -> ((Int -> Int)))

one = 1
narrow = id
two = 2
x <&> f = fmap f x
redundant x = show (x <= x, x == x)
applied x m = return x == m
parenthesised a = (a -)

main = print (one + two, narrow [1], Just 1 <&> succ, redundant 'x', applied 1 [1], parenthesised 3 1)
