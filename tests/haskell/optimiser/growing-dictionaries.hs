-- Polymorphic recursion and chains of instances that go deeper than the optimiser copies.
data Nested a = Flat a | Nest (Nested (a, a))
data Zero = Zero
newtype Succ n = Succ n
data Some = forall a. Weigh a => Some a

class Weigh a where
  weigh :: a -> Int
  unit :: a

instance Weigh Int where {weigh = id; unit = 3}
instance Weigh Zero where {weigh _ = 0; unit = Zero}
instance Weigh n => Weigh (Succ n) where {weigh (Succ n) = 1 + weigh n; unit = Succ unit}
instance Weigh a => Weigh [a] where {weigh = (* 2) . sum . map weigh; unit = [unit]}
instance (Weigh a, Weigh b) => Weigh (a, b) where {weigh (a, b) = weigh a * 3 + weigh b; unit = (unit, unit)}

nest :: Int -> a -> Nested a
nest 0 x = Flat x
nest n x = Nest (nest (n - 1) (x, x))

weighNested :: Weigh a => Nested a -> Int
weighNested (Flat x) = weigh x
weighNested (Nest inner) = weighNested inner

climb, wrap :: Weigh a => Int -> a -> Some
climb n x = if n == 0 then Some x else wrap (n - 1) (Succ x)
wrap n x = if n `mod` 3 == 0 then climb n [x] else climb n (x, Zero)

units :: Weigh a => Int -> a -> [Int]
units n x = weigh (unit `asTypeOf` x) : if n == 0 then [] else units (n - 1) (Succ [x])

showDeep :: Show a => Int -> a -> String
showDeep n x = if n == 0 then show x else showDeep (n - 1) (Just x)

main :: IO ()
main = do
  print [weighNested (nest n (1 :: Int)) | n <- [0 .. 8]]
  print [case climb n Zero of Some x -> weigh x | n <- [0, 1, 5, 12, 13, 30]]
  print (units 20 (0 :: Int), units 3 Zero)
  putStrLn (showDeep 15 (-1 :: Int))
