-- A ray tracer with shadows and reflections, drawing in characters.
import Control.Monad (guard)
import Data.List (sortOn)
import Data.Maybe

data V = V !Double !Double !Double

instance Num V where
  V a b c + V x y z = V (a + x) (b + y) (c + z)
  V a b c * V x y z = V (a * x) (b * y) (c * z)
  negate (V a b c) = V (-a) (-b) (-c)
  fromInteger = uniform . fromInteger
  abs (V a b c) = V (abs a) (abs b) (abs c)
  signum v = uniform (recip (sqrt (v <.> v))) * v

uniform :: Double -> V
uniform k = V k k k

infix 7 <.>
(<.>) :: V -> V -> Double
u <.> v = let V a b c = u * v in a + b + c

data Ray = Ray { origin, direction :: V }
data Shape = Sphere { centre :: V, radius :: Double } | Floor { level :: Double }
data Object = Object { shape :: Shape, brightness :: V -> Double, mirror :: Double }
data Hit = Hit { distance :: Double, point, normal :: V, object :: Object }

meet :: Ray -> Object -> Maybe Hit
meet (Ray o d) target = do
    (t, normalAt) <- solve (shape target)
    guard (t > 1e-6)
    let p = o + uniform t * d
    return Hit { distance = t, point = p, normal = normalAt p, object = target }
  where
    solve (Sphere c r) = (b - sqrt discriminant, signum . subtract c) <$ guard (discriminant >= 0)
      where b = (c - o) <.> d
            discriminant = b * b - (c - o) <.> (c - o) + r * r
    solve (Floor y) | V _ oy _ <- o, V _ dy _ <- d, dy < 0 = Just ((y - oy) / dy, const (V 0 1 0))
                    | otherwise = Nothing

scene :: [Object]
scene =
  [ Object (Sphere (V (-0.9) 0 4) 1) (const 1) 0.1
  , Object Sphere { centre = V 1.3 (-0.2) 3.5, radius = 0.8 } (const 0.8) 0.5
  , Object (Floor (-1)) (\(V x _ z) -> if even (floor x + floor z :: Int) then 0.8 else 0.3) 0
  ]

trace :: Int -> Ray -> Double
trace 0 _ = 0
trace depth ray = maybe 0 shade (listToMaybe (sortOn distance (hits ray)))
  where
    hits r = mapMaybe (meet r) scene
    light = signum (V (-1) 2 (-1.5))
    shade (Hit _ p n Object { brightness = colour, mirror = m }) =
        (1 - m) * colour p * (0.2 + 0.8 * lit) + m * reflected
      where
        lit | null (hits (Ray p light)) = max 0 (n <.> light)
            | otherwise = 0
        reflected | m == 0 = 0
                  | otherwise = trace (depth - 1) (Ray p (direction ray - 2 * uniform (direction ray <.> n) * n))

main :: IO ()
main = do
  let image = [[trace 3 (Ray 0 (signum (V (x / 24) (y / 12) 1))) | x <- [-13 .. 13]] | y <- [3, 2 .. -5]]
  putStr (unlines (map (map (\v -> " .:-=+*#%@" !! min 9 (ceiling (v * 9)))) image))
  print (sum (map sum image))
