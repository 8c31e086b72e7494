-- Power series as infinite lists of rationals, defined by their own equations.
import Data.List (intercalate)
import Data.Ratio

default (Integer, Rational)

infixr 5 :+
data Series a = a :+ Series a

instance Functor Series where
  fmap f (a :+ as) = f a :+ fmap f as

constant :: Num a => a -> Series a
constant a = a :+ zeros where zeros = 0 :+ zeros

instance Num a => Num (Series a) where
  fromInteger = constant . fromInteger
  negate = fmap negate
  (a :+ as) + (b :+ bs) = a + b :+ as + bs
  (a :+ as) * whole@(b :+ bs) = a * b :+ fmap (a *) bs + as * whole
  abs = error "no order"
  signum = error "no order"

instance Fractional a => Fractional (Series a) where
  fromRational = constant . fromRational
  (a :+ as) / (b :+ bs) = quotient
    where quotient = a / b :+ fmap (/ b) (as - quotient * bs)

x :: Num a => Series a
x = 0 :+ 1

coefficients :: Series a -> [a]
coefficients (a :+ as) = a : coefficients as

integral, derivative :: Fractional a => Series a -> Series a
integral s = 0 :+ go 1 s where go n (a :+ as) = a / n :+ go (n + 1) as
derivative (_ :+ s) = go 1 s where go n (a :+ as) = a * n :+ go (n + 1) as

compose :: Num a => Series a -> Series a -> Series a
compose (a :+ as) inner@(_ :+ bs) = a :+ bs * compose as inner

exponential, sine, cosine :: Series Rational
exponential = 1 + integral exponential
sine = integral cosine
cosine = 1 - integral sine

catalan :: Series Integer
catalan = 1 :+ catalan ^ 2

display :: Int -> Series Rational -> String
display n s = intercalate " + " [fraction c ++ power k | (k, c) <- zip [0 .. n] (coefficients s), c /= 0]
  where
    fraction c | denominator c == 1 = show (numerator c)
               | otherwise = show (numerator c) ++ "/" ++ show (denominator c)
    power 0 = ""
    power 1 = " x"
    power k = " x^" ++ show k

main :: IO ()
main = do
  mapM_ (putStrLn . display 7) [exponential, sine / cosine, sine ^ 2 + cosine ^ 2, derivative sine - cosine + 0.5]
  putStrLn (display 5 (compose exponential (exponential - 1)))
  print (take 15 (coefficients catalan))
  print (map numerator (take 10 (coefficients (1 / (1 - x - x ^ 2)))))
  print (fromRational (sum (take 15 (coefficients exponential))) :: Double)
