-- Division of an `Int` by a constant, at the ends of the range and beside the multiples of the divisor.
import Data.List

divisions :: [(Int, Int -> [Int])]
divisions =
  [ (1, \x -> [quot x 1, rem x 1, div x 1, mod x 1])
  , (2, \x -> [quot x 2, rem x 2, div x 2, mod x 2])
  , (3, \x -> [quot x 3, rem x 3, div x 3, mod x 3])
  , (5, \x -> [quot x 5, rem x 5, div x 5, mod x 5])
  , (6, \x -> [quot x 6, rem x 6, div x 6, mod x 6])
  , (7, \x -> [quot x 7, rem x 7, div x 7, mod x 7])
  , (10, \x -> [quot x 10, rem x 10, div x 10, mod x 10])
  , (16, \x -> [quot x 16, rem x 16, div x 16, mod x 16])
  , (641, \x -> [quot x 641, rem x 641, div x 641, mod x 641])
  , (1000000007, \x -> [quot x 1000000007, rem x 1000000007, div x 1000000007, mod x 1000000007])
  , (2147483647, \x -> [quot x 2147483647, rem x 2147483647, div x 2147483647, mod x 2147483647])
  , (2147483648, \x -> [quot x 2147483648, rem x 2147483648, div x 2147483648, mod x 2147483648])
  , (4294967296, \x -> [quot x 4294967296, rem x 4294967296, div x 4294967296, mod x 4294967296])
  , (4294967297, \x -> [quot x 4294967297, rem x 4294967297, div x 4294967297, mod x 4294967297])
  , ( 4611686018427387904
    , \x -> [quot x 4611686018427387904, rem x 4611686018427387904]
        ++ [div x 4611686018427387904, mod x 4611686018427387904] )
  , ( 4611686018427387905
    , \x -> [quot x 4611686018427387905, rem x 4611686018427387905]
        ++ [div x 4611686018427387905, mod x 4611686018427387905] )
  , (maxBound, \x -> [quot x maxBound, rem x maxBound, div x maxBound, mod x maxBound])
  , (minBound, \x -> [quot x minBound, rem x minBound, div x minBound, mod x minBound])
  , (-1, \x -> [quot x (-1), rem x (-1), div x (-1), mod x (-1)])
  , (-2, \x -> [quot x (-2), rem x (-2), div x (-2), mod x (-2)])
  , (-3, \x -> [quot x (-3), rem x (-3), div x (-3), mod x (-3)])
  , (-7, \x -> [quot x (-7), rem x (-7), div x (-7), mod x (-7)])
  , (-8, \x -> [quot x (-8), rem x (-8), div x (-8), mod x (-8)])
  , ( -1000000007
    , \x -> [quot x (-1000000007), rem x (-1000000007)]
        ++ [div x (-1000000007), mod x (-1000000007)] )
  , ( -4611686018427387904
    , \x -> [quot x (-4611686018427387904), rem x (-4611686018427387904)]
        ++ [div x (-4611686018427387904), mod x (-4611686018427387904)] )
  , (-maxBound, \x -> [quot x (-maxBound), rem x (-maxBound), div x (-maxBound), mod x (-maxBound)])
  ]

dividends :: Int -> [Int]
dividends d = [x | centre <- centres, x <- [centre - 1, centre, centre + 1], d /= -1 || x /= minBound]
  where
    top = maxBound - maxBound `rem` d
    centres = [0, d, -d, top, -top, maxBound, minBound, 2 ^ 31, 2 ^ 32, -2 ^ 32, 2 ^ 62, 6364136223846793005]

main :: IO ()
main = mapM_ (\(d, f) -> print (d, foldl' (\h x -> h * 1000003 + x) 0 (concatMap f (dividends d)))) divisions
