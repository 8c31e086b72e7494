{-# LANGUAGE BangPatterns, GADTs #-}
-- Strict loops where a variable is an `Int`, a `Double`, a pair or a function by branch: unboxing must not mix them.
import Data.List (foldl')

data Type a where
  IntType :: Type Int
  DoubleType :: Type Double
  CharType :: Type Char
  BoolType :: Type Bool
  IntegerType :: Type Integer
  PairType :: !(Type a) -> !(Type b) -> Type (a, b)
  FunctionType :: Type (Int -> Int)
  ActionType :: Type (IO Int)

-- Strict in the accumulator on every path.
loop :: Type a -> Int -> a -> a
loop _ 0 !x = x
loop t n !x = case t of
  IntType -> loop t (n - 1) (x + n)
  DoubleType -> loop t (n - 1) (x * 0.5 + fromIntegral n)
  CharType -> loop t (n - 1) (succ x)
  BoolType -> loop t (n - 1) (not x)
  IntegerType -> loop t (n - 1) (x * 2 `mod` (10 ^ 25 + 7))
  PairType l r -> case x of (!a, !b) -> loop t (n - 1) (loop l 1 a, loop r 1 b)
  FunctionType -> let !k = x 1 in loop t (n - 1) (+ k)
  ActionType -> loop t (n - 1) (fmap (+ 1) x)

-- Each branch takes the argument apart as another type.
measure :: Type a -> a -> Int
measure IntType n = n + 1
measure DoubleType d = truncate (d * 2)
measure CharType c = fromEnum c
measure BoolType b = if b then 1 else 0
measure IntegerType n = fromInteger (n `mod` 1000)
measure (PairType l r) (a, b) = measure l a + measure r b
measure FunctionType f = f 1
measure ActionType action = action `seq` 0

-- Each branch builds another type as the result.
make :: Type a -> Int -> a
make t n | n > 1000 = make t (n `div` 2)
make IntType n = n + 1
make DoubleType n = fromIntegral n / 4
make CharType n = toEnum (97 + n `mod` 26)
make BoolType n = even n
make IntegerType n = toInteger n ^ 9
make (PairType l r) n = (make l n, make r (n + 1))
make FunctionType n = \k -> k * n
make ActionType n = return n

data Number a where
  Whole :: Number Int
  Real :: Number Double

-- Only two kinds of box, and every path opens one.
plus :: Number a -> a -> a -> a
plus Whole a b = a + b
plus Real a b = a + b

sumTo :: Number a -> a -> a -> Int -> a
sumTo kind step = go
  where
    go !total 0 = total
    go !total n = go (plus kind total step) (n - 1 :: Int)

-- One path knows the type, and the other fails.
onlyWhole :: Number a -> a -> Int -> Int
onlyWhole Whole x 0 = x
onlyWhole Whole x n = onlyWhole Whole (x + n) (n - 1)
onlyWhole Real x _ = error (show x)

-- The type changes from one turn to the next.
alternate :: Number a -> a -> Int -> Double
alternate Whole !x 0 = fromIntegral x
alternate Real !x 0 = x
alternate Whole !x n = alternate Real (fromIntegral x * 1.5) (n - 1)
alternate Real !x n = alternate Whole (truncate x `mod` 1000 + 7) (n - 1)

data Cell where
  Cell :: !(Type a) -> !a -> Cell

data Slot a where
  IntSlot :: !Int -> Slot Int
  DoubleSlot :: !Double -> Slot Double
  Slots :: !(Slot a) -> !(Slot b) -> Slot (a, b)

bump :: Slot a -> a -> Slot a
bump (IntSlot a) b = IntSlot (a + b)
bump (DoubleSlot a) b = DoubleSlot (a + b)
bump (Slots l r) (a, b) = Slots (bump l a) (bump r b)

contents :: Slot a -> a
contents (IntSlot a) = a
contents (DoubleSlot a) = a
contents (Slots l r) = (contents l, contents r)

-- A known value meets branches for other types once this is inlined.
sign :: a -> Type a -> Int
sign !x t = case t of
  IntType -> case x of { 0 -> 0; _ -> signum x }
  DoubleType -> if x < 0 then -1 else 1
  BoolType -> fromEnum x
  PairType l _ -> sign (fst x) l
  FunctionType -> x 0
  _ -> 9

{-# NOINLINE opaque #-}
opaque :: a -> a
opaque x = x

main :: IO ()
main = do
  print (loop IntType 1000 0, loop DoubleType 1000 0, loop CharType 25 'a')
  print (loop BoolType 101 True, loop IntegerType 200 1)
  print (loop (PairType IntType DoubleType) 500 (0, 0), loop FunctionType 500 id 0)
  loop ActionType 100 (return 0) >>= print
  let types n =
        [ cell IntType n, cell DoubleType n, cell CharType n, cell BoolType n, cell IntegerType n, cell FunctionType n
        , cell (PairType DoubleType (PairType FunctionType IntType)) n, cell ActionType n ]
      cell :: Type a -> Int -> Cell
      cell t n = Cell t (make t n)
  print (foldl' (\total (Cell t x) -> total + measure t (loop t 3 x) + sign x t) 0 (concatMap types [1, 78 .. 4000]))
  print (sumTo Whole 3 0 1000, sumTo Real 0.25 0 1000, sumTo (opaque Whole) 1 0 9, sumTo (opaque Real) 1 0 9)
  print (onlyWhole (opaque Whole) 0 1000, alternate Whole 1 1000, alternate (opaque Real) 1 1000)
  print (contents (foldl' (\s n -> bump s (n, fromIntegral n / 2)) (Slots (IntSlot 0) (DoubleSlot 0)) [1 .. 1000]))
  print (sign 5 (opaque IntType), sign (-2.5) (opaque DoubleType), sign True (opaque BoolType))
  print (sign (+ 4) (opaque FunctionType))
  print (sign (0, 'c') (opaque (PairType IntType CharType)), sign 'c' (opaque CharType))
  print (make (opaque FunctionType) 5000 2, make (opaque DoubleType) 5000)
  print (plus (opaque Real) 1.5 2, plus (opaque Whole) 1 2)
