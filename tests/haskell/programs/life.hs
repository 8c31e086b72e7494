-- Cellular automata as comonads over infinite zippers.
import Data.List (intercalate, transpose)

class Functor w => Comonad w where
  extract :: w a -> a
  duplicate :: w a -> w (w a)
  duplicate = extend id
  extend :: (w a -> b) -> w a -> w b
  extend f = fmap f . duplicate

data Line a = Line [a] a [a]
newtype Plane a = Plane (Line (Line a))

left, right :: Line a -> Line a
left (Line (l : ls) x rs) = Line ls l (x : rs)
right (Line ls x (r : rs)) = Line (x : ls) r rs

spread :: (a -> a) -> (a -> a) -> a -> Line a
spread back forth x = Line (tail (iterate back x)) x (tail (iterate forth x))

instance Functor Line where
  fmap f (Line ls x rs) = Line (map f ls) (f x) (map f rs)

instance Comonad Line where
  extract (Line _ x _) = x
  duplicate = spread left right

instance Functor Plane where
  fmap f (Plane rows) = Plane (fmap (fmap f) rows)

instance Comonad Plane where
  extract (Plane rows) = extract (extract rows)
  duplicate (Plane rows) = Plane <$> Plane (shifts (shifts rows))
    where shifts :: Line (Line a) -> Line (Line (Line a))
          shifts = spread (fmap left) (fmap right)

fromList :: a -> [a] -> Line a
fromList blank xs = right (Line (repeat blank) blank (xs ++ repeat blank))

window :: Int -> Int -> Line a -> [a]
window before after (Line ls x rs) = reverse (take before ls) ++ x : take after rs

elementary :: Int -> Line Bool -> Bool
elementary rule cells = odd (rule `div` 2 ^ foldl (\n b -> 2 * n + fromEnum b) 0 (window 1 1 cells))

conway :: Plane Bool -> Bool
conway plane@(Plane rows) = case length (filter id (concatMap (window 1 1) (window 1 1 rows))) of
  3 -> True
  4 -> extract plane
  _ -> False

draw :: [Bool] -> String
draw = map (\alive -> if alive then '#' else '.')

main :: IO ()
main = do
  let history rule = map (draw . window 8 8) (take 8 (iterate (extend (elementary rule)) (fromList False [True])))
      glider = Plane (fromList (fromList False []) (map (fromList False . map (== '#')) [".#.", "..#", "###"]))
      picture (Plane rows) = map (draw . window 0 3) (window 0 3 rows)
      sideBySide = mapM_ (putStrLn . intercalate "   ") . transpose
  sideBySide (map history [30, 90, 110])
  sideBySide (map picture (take 5 (iterate (extend conway) glider)))
