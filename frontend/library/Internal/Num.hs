-- | The class of things that can be added and multiplied.
module Internal.Num (Num (..), subtract) where

import Internal.Integer (integerFromUnsigned)

infixl 7 *
infixl 6 +, -

-- | Numbers with the operations of a ring.
class Num a where
  -- | The sum.
  (+) :: a -> a -> a
  -- | The difference.
  (-) :: a -> a -> a
  -- | The product.
  (*) :: a -> a -> a
  -- | The number with the other sign.
  negate :: a -> a
  -- | The magnitude.
  abs :: a -> a
  -- | The unit by which the magnitude is multiplied to give the number, or zero.
  signum :: a -> a
  -- | The meaning of an integer literal.
  fromInteger :: Integer -> a
  -- | 'fromIntegral' from 64 bits that have no sign.
  fromUnsigned :: Int -> a

  x - y = x + negate y
  negate x = 0 - x
  fromUnsigned n = fromInteger (integerFromUnsigned n)

-- | Takes the first number from the second.
subtract :: Num a => a -> a -> a
subtract amount x = x - amount
