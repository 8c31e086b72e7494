-- Planets under gravity: strict records of doubles, whose every digit must agree.
import Data.List (foldl', tails)
import Numeric (showEFloat, showFFloat)

data Vector = Vector !Double !Double !Double deriving (Eq, Show)

data Body = Body
  { name :: String
  , mass :: !Double
  , position, velocity :: !Vector
  } deriving Show

infixl 6 ^+^, ^-^
infixr 7 *^

(^+^), (^-^) :: Vector -> Vector -> Vector
Vector a b c ^+^ Vector x y z = Vector (a + x) (b + y) (c + z)
u ^-^ v = u ^+^ (-1) *^ v

(*^) :: Double -> Vector -> Vector
k *^ Vector x y z = Vector (k * x) (k * y) (k * z)

dot :: Vector -> Vector -> Double
dot (Vector a b c) (Vector x y z) = a * x + b * y + c * z

norm :: Vector -> Double
norm v = sqrt (dot v v)

zero :: Vector
zero = Vector 0 0 0

system :: [Body]
system = sun { velocity = (-1 / mass sun) *^ momentum planets } : planets
  where
    sun = Body "sun" (4 * pi ^ 2) zero zero
    planets = [orbit "inner" 3e-6 1 0, orbit "giant" 9.5e-4 5.2 2, orbit "outer" 2.9e-4 9.5 4]
    orbit label m r angle = Body
      { name = label
      , mass = m * mass sun
      , position = r *^ Vector (cos angle) (sin angle) 0.01
      , velocity = sqrt (mass sun / r) *^ Vector (- sin angle) (cos angle) 0
      }

momentum :: [Body] -> Vector
momentum = foldl' (\total b -> total ^+^ mass b *^ velocity b) zero

energy :: [Body] -> Double
energy bodies = kinetic - potential
  where
    kinetic = sum [0.5 * mass b * dot v v | b@Body { velocity = v } <- bodies]
    potential = sum [mass a * mass b / norm (position a ^-^ position b) | a : others <- tails bodies, b <- others]

advance :: Double -> [Body] -> [Body]
advance dt bodies = map (drift . kick) bodies
  where
    kick b = b { velocity = foldl' (^+^) (velocity b) [pull b other | other <- bodies, name other /= name b] }
    pull b other = let d = position other ^-^ position b in (dt * mass other / norm d ^ 3) *^ d
    drift b = b { position = position b ^+^ dt *^ velocity b }

main :: IO ()
main = do
  let states = iterate (advance 0.01) system
  mapM_ (\n -> putStrLn (showFFloat (Just 9) (energy (states !! n)) "")) [0, 20, 40]
  putStrLn (showEFloat (Just 2) (norm (momentum (states !! 40))) "")
  mapM_ print (states !! 40)
