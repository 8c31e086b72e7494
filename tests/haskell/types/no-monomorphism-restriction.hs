{-# LANGUAGE NoMonomorphismRestriction #-}
-- With the restriction switched off, such bindings are overloaded.
big = 2 ^ 64
render = show

main = do
  print (big :: Int, big :: Integer, big :: Double)
  putStrLn (render 'c' ++ render True)
  print (let n = 3 in (n `div` 2, n / 2))
