-- Methods with type variables and constraints of their own.
class Shape a where
  scale :: Real n => n -> a -> a
  render :: (Show b, Show c) => a -> b -> c -> String
  render _ b c = show b ++ show c
  measure :: Num n => a -> n
  visit :: Monad m => (Double -> m Double) -> a -> m a

newtype Square = Square Double deriving Show

instance Shape Square where
  scale n (Square s) = Square (realToFrac n * s)
  measure (Square s) = fromInteger (round s)
  visit f (Square s) = f s >>= return . Square

instance (Shape a, Shape b) => Shape (a, b) where
  scale n (a, b) = (scale n a, scale (toRational n * 2) b)
  render (a, b) x y = render a x [y] ++ render b (Just y) x
  measure (a, b) = measure a + fromIntegral (measure b :: Int)
  visit f (a, b) = (,) <$> visit f a <*> visit f b

main = do
  let shapes = (Square 1, (Square 2, Square 3))
  print (scale (2 :: Int) shapes, measure shapes :: Double)
  putStrLn (render shapes 'x' True)
  print (visit (\s -> if s > 0 then Just (s + 1) else Nothing) shapes)
