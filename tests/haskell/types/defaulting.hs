-- An ambiguous numeric type is `Integer` if it can be, and else `Double`.
ambiguous x = show (fromIntegral x + 1)

withSignature :: Int -> String
withSignature n = show (2 ^ n) ++ show (1 / 4)

main = do
  print (2 ^ 70, 7 / 2, sqrt 16, pi, truncate 1e20, round 2.5, fromIntegral (length "abc"))
  print (read "12" + 1, toEnum 65 + 0, fromEnum 3.7, 1 == 1, realToFrac 1)
  print (sum [], product [1.5], maximum [1, 2], length [1, 2.5])
  putStrLn (ambiguous (3 :: Int) ++ withSignature 65)
  print (floatDigits 1, properFraction 3.75, toRational 0.1)
