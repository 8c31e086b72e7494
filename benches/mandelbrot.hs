{-# LANGUAGE BangPatterns #-}
-- Floating point: the iterations that the points of a grid take to leave the Mandelbrot set.

escape :: Double -> Double -> Int
escape cx cy = step 0 0 0
  where
    step :: Int -> Double -> Double -> Int
    step !n !x !y
      | x * x + y * y > 4 || n == 200 = n
      | otherwise = step (n + 1) (x * x - y * y + cx) (2 * x * y + cy)

coordinate :: Int -> Double -> Double
coordinate i origin = origin + fromIntegral i / 600

grid :: Int -> Int -> Int -> Int
grid 1500 !_ !total = total
grid row 1500 total = grid (row + 1) 0 total
grid row column total = grid row (column + 1) (total + escape (coordinate column (-2)) (coordinate row (-1.25)))

main :: IO ()
main = putStrLn ("Int# " ++ show (grid 0 0 0) ++ "#")
