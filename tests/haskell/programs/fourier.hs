-- Complex numbers: the fast Fourier transform, roots of a polynomial, and the Mandelbrot set.
import Data.Complex
import Data.List (sortOn)
import Numeric (showFFloat)

type Signal a = [Complex a]

deinterleave :: [a] -> ([a], [a])
deinterleave = foldr (\x ~(as, bs) -> (x : bs, as)) ([], [])

fft, inverse :: RealFloat a => Signal a -> Signal a
fft [x] = [x]
fft xs = zipWith (+) evens twisted ++ zipWith (-) evens twisted
  where
    (evens, odds) = let (as, bs) = deinterleave xs in (fft as, fft bs)
    twisted = [cis (-2 * pi * k / n) * z | (k, z) <- zip (iterate (+ 1) 0) odds]
    n = fromIntegral (length xs)
inverse xs = map ((/ fromIntegral (length xs)) . conjugate) (fft (map conjugate xs))

multiply :: [Integer] -> [Integer] -> [Integer]
multiply as bs = take size (map (round . realPart) (inverse (zipWith (*) (spectrum as) (spectrum bs))))
  where
    size = length as + length bs - 1
    padded = until (>= size) (* 2) 1
    spectrum :: [Integer] -> Signal Double
    spectrum cs = fft (take padded (map fromInteger cs ++ repeat 0))

-- | All the roots of a monic polynomial at once, by the Durand-Kerner iteration.
roots :: [Complex Double] -> [Complex Double]
roots coefficients = iterate improve start !! 15
  where
    start = take (length coefficients - 1) (iterate (* (0.4 :+ 0.9)) 1)
    value z = foldl (\acc c -> acc * z + c) 0 coefficients
    improve zs = [z - value z / product [z - w | w <- zs, w /= z] | z <- zs]

escape :: Complex Float -> Int
escape c = length (takeWhile inside (take 9 (iterate (\z -> z * z + c) c)))
  where inside (x :+ y) = x * x + y * y <= 4

mandelbrot :: [String]
mandelbrot =
  [ [" .,:;-=+*#" !! escape (x :+ y) | x <- [-2, -1.875 .. 0.75]]
  | y <- [1, 0.75 .. -1]
  ]

fixed :: RealFloat a => a -> String
fixed x = showFFloat (Just 4) (if abs x < 5e-5 then 0 else x) ""

showComplex :: RealFloat a => Complex a -> String
showComplex (x :+ y) = fixed x ++ (if y < -5e-5 then " - " else " + ") ++ fixed (abs y) ++ "i"

main :: IO ()
main = do
  let wave = [(sin (2 * pi * t / 8) + 0.5 * cos (2 * pi * 3 * t / 8)) :+ 0 | t <- [0 .. 7]] :: Signal Double
  putStrLn (unwords (map (fixed . magnitude) (fft wave)))
  print (fft [1, 2, 3, 4 :: Complex Float])
  print (multiply [1, 4, 6, 4, 1] [1, -3, 3, -1])
  mapM_ (putStrLn . showComplex) (sortOn imagPart (roots [1, -3, 4, -2]))
  print (polar (0 :+ 2), sqrt ((-4) :+ 0), exp (0 :+ pi))
  mapM_ putStrLn mandelbrot
