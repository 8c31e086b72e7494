-- Measures floating point in records: planets under gravity, by four integrators over a class of vector spaces.
module Main (main) where

import Control.Monad (forM_)
import Data.List (foldl', tails)
import Numeric (showFFloat)

infixl 6 ^+^, ^-^

infixr 7 *^

class Space v where
  (^+^) :: v -> v -> v
  (*^) :: Double -> v -> v

(^-^) :: Space v => v -> v -> v
a ^-^ b = a ^+^ (-1) *^ b

data Vector = Vector !Double !Double !Double

instance Space Vector where
  Vector a b c ^+^ Vector x y z = Vector (a + x) (b + y) (c + z)
  k *^ Vector x y z = Vector (k * x) (k * y) (k * z)

instance Space v => Space [v] where
  (^+^) = zipWith (^+^)
  (*^) k = map (k *^)

total :: [Vector] -> Vector
total = foldl' (^+^) (Vector 0 0 0)

dot :: Vector -> Vector -> Double
dot (Vector a b c) (Vector x y z) = a * x + b * y + c * z

cross :: Vector -> Vector -> Vector
cross (Vector a b c) (Vector x y z) = Vector (b * z - c * y) (c * x - a * z) (a * y - b * x)

norm :: Vector -> Double
norm v = sqrt (dot v v)

data Body = Body {mass :: !Double, position :: !Vector, velocity :: !Vector}

-- A body also stands for its own rate of change, whose mass is zero.
instance Space Body where
  Body m p v ^+^ Body n q w = Body (m + n) (p ^+^ q) (v ^+^ w)
  k *^ Body m p v = Body (k * m) (k *^ p) (k *^ v)

type System = [Body]

type Integrator = Double -> System -> System

-- Softening keeps the force finite, and makes a body's pull on itself zero.
softening :: Double
softening = 1.0e-6

acceleration :: System -> Body -> Vector
acceleration system body = total (map pull system)
  where
    pull other =
      let offset = position other ^-^ position body
          square = dot offset offset + softening
       in (mass other / (square * sqrt square)) *^ offset

rates :: System -> System
rates system = [Body 0 (velocity body) (acceleration system body) | body <- system]

leapfrog :: Integrator
leapfrog dt = map drift . kick . map drift
  where
    drift body = body {position = position body ^+^ (dt / 2) *^ velocity body}
    kick system = [body {velocity = velocity body ^+^ dt *^ acceleration system body} | body <- system]

-- Three leapfrog steps, the middle one backwards, whose leading errors cancel.
tripleJump :: Integrator
tripleJump dt = leapfrog (outer * dt) . leapfrog ((1 - 2 * outer) * dt) . leapfrog (outer * dt)
  where
    outer = 1 / (2 - 2 ** (1 / 3))

midpoint :: Integrator
midpoint dt system = system ^+^ dt *^ rates (system ^+^ (dt / 2) *^ rates system)

rungeKutta :: Integrator
rungeKutta dt system = system ^+^ (dt / 6) *^ (k1 ^+^ 2 *^ k2 ^+^ 2 *^ k3 ^+^ k4)
  where
    k1 = rates system
    k2 = rates (system ^+^ (dt / 2) *^ k1)
    k3 = rates (system ^+^ (dt / 2) *^ k2)
    k4 = rates (system ^+^ dt *^ k3)

simulate :: Integrator -> Double -> Int -> System -> System
simulate _ _ 0 system = system
simulate step dt count system = foldr seq (simulate step dt (count - 1) next) next
  where
    next = step dt system

energy :: System -> Double
energy system = kinetic - potential
  where
    kinetic = sum [mass body * dot (velocity body) (velocity body) / 2 | body <- system]
    potential = sum [mass a * mass b / norm (position a ^-^ position b) | a : others <- tails system, b <- others]

angularMomentum :: System -> Vector
angularMomentum system = total [mass body *^ cross (position body) (velocity body) | body <- system]

-- How far the orbit of a body round a star is from a circle.
eccentricity :: Body -> Body -> Double
eccentricity star body = norm (recip (mass star + mass body) *^ cross v (cross r v) ^-^ recip (norm r) *^ r)
  where
    r = position body ^-^ position star
    v = velocity body ^-^ velocity star

-- A planet on a circular orbit round a star of unit mass.
planet :: Int -> Body
planet n = Body (1.0e-5 * (1 + k)) (radius *^ tilted phase) (recip (sqrt radius) *^ tilted (phase + pi / 2))
  where
    k = fromIntegral n
    radius = 1.4 ^ n
    phase = 2.4 * k
    tilted angle = Vector (cos angle) (sin angle * cos (0.02 * k)) (sin angle * sin (0.02 * k))

solarSystem :: System
solarSystem = Body 1 (Vector 0 0 0) recoil : planets
  where
    planets = map planet [0 .. 10]
    recoil = total [negate (mass body) *^ velocity body | body <- planets]

describe :: String -> System -> IO ()
describe name system = do
  putStrLn (name ++ ": energy " ++ rounded 8 (energy system) ++ ", spin " ++ rounded 7 (norm (angularMomentum system)))
  putStrLn ("  radii " ++ unwords [rounded 3 (norm (position body)) | body <- drop 1 system])
  putStrLn ("  eccentricities " ++ unwords (map (rounded 4 . eccentricity (head system)) (drop 1 system)))
  where
    rounded digits x = showFFloat (Just digits) x ""

main :: IO ()
main = do
  describe "start" solarSystem
  forM_ methods $ \(name, step) -> describe name (simulate step 0.01 16000 solarSystem)
  where
    methods = [("leapfrog", leapfrog), ("triple jump", tripleJump), ("midpoint", midpoint), ("runge-kutta", rungeKutta)]
