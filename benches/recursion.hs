-- Unboxed recursion: Takeuchi's function and nfib.

tak :: Int -> Int -> Int -> Int
tak x y z
  | y < x = tak (tak (x - 1) y z) (tak (y - 1) z x) (tak (z - 1) x y)
  | otherwise = z

nfib :: Int -> Int
nfib n
  | n < 2 = 1
  | otherwise = nfib (n - 1) + nfib (n - 2) + 1

main :: IO ()
main = putStrLn ("Int# " ++ show (tak 36 18 9 + nfib 38) ++ "#")
