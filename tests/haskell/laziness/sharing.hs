-- Each of these takes 2^100 steps unless a value is computed once and shared.
data Pair = Pair { one, two :: Integer }

byLet, byArgument, byPattern, byField, byClosure, bySection, byGuard :: Int -> Integer
byLet 0 = 1
byLet n = let x = byLet (n - 1) in x + x

byArgument 0 = 1
byArgument n = (\x -> x + x) (byArgument (n - 1))

byPattern 0 = 1
byPattern n = a + b where (a, b) = case byPattern (n - 1) of { 0 -> (0, 0); x -> (x, x) }

byField 0 = 1
byField n = let p = Pair (byField (n - 1)) 0 in one p + one p { two = 1 }

byClosure 0 = 1
byClosure n = let f = (let x = byClosure (n - 1) in \y -> x + y) in f 0 + f 0

bySection 0 = 1
bySection n = let f = (+ bySection (n - 1)) in f 0 + f 0

byGuard 0 = 1
byGuard n | x < 0 = 0 | x == 0 = 0 | otherwise = 2 * x where x = byGuard (n - 1)

restricted n = if n == 0 then 1 else let x = restricted (n - 1) * 1 in x + x

main = mapM_ (print . ($ 100)) [byLet, byArgument, byPattern, byField, byClosure, bySection, byGuard, restricted]
