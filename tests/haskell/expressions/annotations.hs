-- Type annotations on expressions, with and without contexts.
main = do
  print (1 + 2 :: Double)
  print ((1 :: Num a => a) + (2 :: Int))
  print ((id :: a -> a) 'x', (fromIntegral :: (Integral a, Num b) => a -> b) 3 :: Float)
  print (if True then 1 else 2 :: Float)
  print ((\x -> x :: Double) 1)
  print [1 :: Float, 2]
  print (minBound :: Int, read "[1]" :: [Double], [] :: [()])
  print (let x = 1 in x :: Rational)
  print ((show :: () => Bool -> String) True, ((2 :: Int) :: Int))
  n <- return 3 :: IO Double
  print n
