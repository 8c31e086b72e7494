-- A simulation with arrows: Mealy machines wired into adders, counters and a thermostat with feedback.
{-# LANGUAGE BinaryLiterals, LambdaCase, NegativeLiterals, NumericUnderscores, TupleSections, TypeOperators #-}
module Main where

import Prelude hiding (id, (.))

import Control.Applicative
import Control.Arrow
import Control.Category
import Data.Bits (testBit, popCount)
import Data.Bool (bool)
import Data.List (mapAccumL, foldl')
import Data.Tuple (swap)
import Data.Word (Word8)
import Text.Printf (printf)

infixr 1 ~>

-- | A machine that answers each input with an output and its own successor.
newtype a ~> b = Machine { step :: a -> (a ~> b, b) }

instance Category (~>) where
  id = Machine (id,)
  g . f = Machine $ \a ->
    let (f', b) = step f a
        (g', c) = step g b
    in  (g' . f', c)

instance Arrow (~>) where
  arr f = let m = Machine ((m,) . f) in m
  first f = Machine $ \ ~(a, c) -> (first *** (, c)) (step f a)

instance ArrowChoice (~>) where
  left f = Machine $ \case
    Left a  -> (left *** Left) (step f a)
    Right c -> (left f, Right c)

instance ArrowLoop (~>) where
  loop f = Machine $ \a -> let (f', (b, d)) = step f (a, d) in (loop f', b)

instance Functor ((~>) a) where
  fmap = (^<<)

instance Applicative ((~>) a) where
  pure = arr . const
  liftA2 h f g = f &&& g >>^ uncurry h

instance Num b => Num (a ~> b) where
  (+) = liftA2 (+)
  (-) = liftA2 (-)
  (*) = liftA2 (*)
  abs = fmap abs
  signum = fmap signum
  fromInteger = pure . fromInteger

instance Fractional b => Fractional (a ~> b) where
  (/) = liftA2 (/)
  fromRational = pure . fromRational

run :: (a ~> b) -> [a] -> [b]
run m = snd . mapAccumL step m

delay :: a -> a ~> a
delay x = Machine (\y -> (delay y, x))

accumulate :: (s -> a -> s) -> s -> a ~> s
accumulate f s = loop (second (delay s) >>> arr (uncurry (flip f)) >>> id &&& id)

-- Digital ---------------------------------------------------------------

halfAdder :: Arrow k => k (Bool, Bool) (Bool, Bool)
halfAdder = arr (uncurry (/=)) &&& arr (uncurry (&&))

fullAdder :: Arrow k => k ((Bool, Bool), Bool) (Bool, Bool)
fullAdder = first halfAdder
        >>> arr (\((s, c), cin) -> ((s, cin), c))
        >>> first halfAdder
        >>^ \((s, c'), c) -> (s, c || c')

serialAdder :: (Bool, Bool) ~> Bool
serialAdder = loop (second (delay False) >>> fullAdder)

ripple :: Int -> Bool ~> [Bool]
ripple 0 = pure []
ripple n = loop (second (delay False) >>> halfAdder >>^ \ ~(s, c) -> ((s, c), s))
       >>> second (ripple (n - 1)) >>^ uncurry (:)

risingEdge :: Bool ~> Bool
risingEdge = (>) <$> id <*> delay False

bits :: Word8 -> [Bool]
bits w = map (testBit w) [0 .. 7]

number :: [Bool] -> Word8
number = foldl' (\n b -> 2 * n + bool 0 1 b) 0 . reverse

wave :: String -> [Bool] -> IO ()
wave label = printf "%-6s %s\n" label . concatMap (bool "__" "##")

-- Analogue --------------------------------------------------------------

integral, derivative, smooth :: Double ~> Double
integral   = accumulate (+) 0
derivative = id - delay 0
smooth     = sum (take 3 (iterate (>>> delay 0) id)) / 3

thermostat :: Double ~> Double
thermostat = loop $ second (delay 12) >>> (controller . arr (uncurry (-))) &&& arr snd >>> room >>> id &&& id
  where
    controller = max 0 . min 9 <$> 0.8 * id + 0.15 * integral + 0.1 * derivative
    room = arr $ \(heat, t) -> t + 0.5 * heat + 0.1 * (-2.5 - t)

-- Choice ----------------------------------------------------------------

data Event = Coin Int | Press deriving Show

vending :: Event ~> String
vending = snd ^<< accumulate (react . fst) (0, "") <<< classify ^>> (arr (min 50) +++ accumulate (const . succ) (0 :: Int))
  where
    classify = \case { Coin c -> Left c; Press -> Right () }
    react credit = (\c -> (credit + c, "credit " ++ show (credit + c)))
               ||| (\n -> if credit >= 65 then (credit - 65, "can on press " ++ show n) else (credit, "no"))

knight :: Kleisli [] (Int, Int) (Int, Int)
knight = (hop 1 *** hop 2) <+> (hop 2 *** hop 1) >>> Kleisli (\p -> [p | uncurry min p >= 1, uncurry max p <= 8])
  where hop n = arr (+ n) <+> arr (subtract n)

main :: IO ()
main = do
  let (a, b) = (0b0101_1011, 0b0011_0110)
      total = run serialAdder (zip (bits a) (bits b))
      clock = concatMap bits [0b11001101, 0b01110101]
  mapM_ (uncurry wave) [("a", bits a), ("b", bits b), ("a+b", total)]
  printf "%08b + %08b = %08b (%#x, %d bits set)\n" a b (number total) (number total) (popCount (number total))
  wave "clock" clock
  wave "edge" (run risingEdge clock)
  print (run (risingEdge >>> ripple 2 >>^ number) clock)
  mapM_ (uncurry (printf "%7.3f %7.3f\n")) (run (thermostat >>> id &&& smooth) (replicate 8 20 ++ replicate 4 16))
  print (run vending [Coin 20, Press, Coin 100, Press, Press])
  print (length (runKleisli (foldr (>>>) returnA (replicate 3 knight)) (1, 1)), app (swap, (1 :: Int, 'x')))
