-- Measures floating point with branches: traces rays through spheres, planes and discs, with shadows and reflections.
module Main (main) where

import Data.List (minimumBy)
import Data.Maybe (isNothing, mapMaybe)
import Data.Ord (comparing)
import Numeric (showFFloat)

data Vector = Vector !Double !Double !Double

instance Num Vector where
  Vector a b c + Vector x y z = Vector (a + x) (b + y) (c + z)
  Vector a b c - Vector x y z = Vector (a - x) (b - y) (c - z)
  Vector a b c * Vector x y z = Vector (a * x) (b * y) (c * z)
  abs (Vector x y z) = Vector (abs x) (abs y) (abs z)
  signum (Vector x y z) = Vector (signum x) (signum y) (signum z)
  fromInteger n = let x = fromInteger n in Vector x x x

scale :: Double -> Vector -> Vector
scale k (Vector x y z) = Vector (k * x) (k * y) (k * z)

dot :: Vector -> Vector -> Double
dot (Vector a b c) (Vector x y z) = a * x + b * y + c * z

unit :: Vector -> Vector
unit v = scale (recip (sqrt (dot v v))) v

type Colour = Vector

data Ray = Ray {origin :: !Vector, direction :: !Vector}

data Shape = Sphere !Vector !Double | Plane !Vector !Double | Disc !Vector !Vector !Double

data Material = Material {pigment :: Vector -> Colour, gloss :: Double, mirror :: Double}

data Object = Object Shape Material

data Light = Light Vector Colour

data Scene = Scene {objects :: [Object], lights :: [Light]}

data Hit = Hit {distance :: !Double, point :: Vector, normal :: Vector, material :: Material}

epsilon :: Double
epsilon = 1.0e-6

travel :: Ray -> Double -> Vector
travel ray t = origin ray + scale t (direction ray)

crossings :: Ray -> Shape -> [Double]
crossings (Ray from along) (Sphere centre radius)
  | discriminant < 0 = []
  | otherwise = [middle - sqrt discriminant, middle + sqrt discriminant]
  where
    offset = centre - from
    middle = dot offset along
    discriminant = middle * middle - dot offset offset + radius * radius
crossings (Ray from along) (Plane up level) = [(level - dot up from) / slope | let slope = dot up along, slope /= 0]
crossings ray (Disc centre up radius) = filter inside (crossings ray (Plane up (dot up centre)))
  where
    inside t = let offset = travel ray t - centre in dot offset offset < radius * radius

normalAt :: Shape -> Vector -> Vector
normalAt (Sphere centre _) p = unit (p - centre)
normalAt (Plane up _) _ = up
normalAt (Disc _ up _) _ = up

intersect :: Ray -> Object -> Maybe Hit
intersect ray (Object shape surface) = case filter (> epsilon) (crossings ray shape) of
  [] -> Nothing
  t : _ -> let p = travel ray t in Just (Hit t p (normalAt shape p) surface)

nearest :: Scene -> Ray -> Maybe Hit
nearest scene ray = case mapMaybe (intersect ray) (objects scene) of
  [] -> Nothing
  hits -> Just (minimumBy (comparing distance) hits)

trace :: Scene -> Int -> Ray -> Colour
trace scene depth ray = maybe sky shade (nearest scene ray)
  where
    sky = let Vector _ y _ = direction ray in scale (0.1 + 0.3 * abs y) (Vector 0.5 0.7 1)
    shade hit = scale 0.05 base + sum (map lit (lights scene)) + reflection
      where
        surface = material hit
        base = pigment surface (point hit)
        bounced = direction ray - scale (2 * dot (direction ray) (normal hit)) (normal hit)
        reflection
          | depth == 0 || mirror surface == 0 = 0
          | otherwise = scale (mirror surface) (trace scene (depth - 1) (Ray (point hit) bounced))
        lit (Light place colour)
          | facing > 0 && visible = colour * (scale facing base + scale (max 0 (dot bounced way) ** gloss surface) 1)
          | otherwise = 0
          where
            way = unit (place - point hit)
            facing = dot way (normal hit)
            visible = all (isNothing . intersect (Ray (point hit) way)) (objects scene)

courtyard :: Scene
courtyard = Scene (ground : pond : centrepiece : map ball [0 .. 11]) lamps
  where
    ground = Object (Plane (Vector 0 1 0) 0) (Material tiles 10 0.2)
    tiles (Vector x _ z) = scale (if even (floor x + floor z :: Int) then 0.6 else 0.15) 1
    pond = Object (Disc (Vector 0 0.01 7) (Vector 0 1 0) 2.4) (Material (const (Vector 0.1 0.2 0.4)) 60 0.5)
    centrepiece = Object (Sphere (Vector 0 1.5 7) 1.5) (Material (const (Vector 0.3 0.3 0.3)) 80 0.7)
    ball k =
      let angle = k * pi / 6 + 0.1
          colour = Vector (0.3 + k / 20) 0.7 (0.9 - k / 15)
       in Object (Sphere (Vector (3.2 * cos angle) 0.6 (7 + 3.2 * sin angle)) 0.6) (Material (const colour) 25 0.25)
    lamps = [Light (Vector (-8) 10 0) (Vector 0.8 0.7 0.6), Light (Vector 6 12 3) (Vector 0.3 0.4 0.5)]

-- The mean brightness of a character cell, from a grid of rays.
cell :: Scene -> (Int, Int) -> Int -> (Int, Int) -> Double
cell scene (width, height) samples (column, row) = sum values / fromIntegral (samples * samples)
  where
    offsets = [(fromIntegral i + 0.5) / fromIntegral samples | i <- [0 .. samples - 1]]
    values = [brightness (trace scene 4 (through dx dy)) | dx <- offsets, dy <- offsets]
    brightness = min 1 . dot (Vector 0.3 0.6 0.1)
    through dx dy =
      let x = (fromIntegral column + dx) / fromIntegral width - 0.5
          y = 0.5 - (fromIntegral row + dy) / fromIntegral height
       in Ray (Vector 0.013 2.517 0) (unit (Vector (1.4 * x) (0.9 * y - 0.2) 1))

main :: IO ()
main = do
  let (width, height) = (72, 24)
      image = [[cell courtyard (width, height) 15 (x, y) | x <- [0 .. width - 1]] | y <- [0 .. height - 1]]
      glyph value = " .:-=+*#%@" !! min 9 (floor (10 * value))
  mapM_ (putStrLn . map glyph) image
  putStrLn (showFFloat (Just 4) (sum (map sum image) / fromIntegral (width * height)) "")
