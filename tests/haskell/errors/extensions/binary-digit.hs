{-# LANGUAGE BinaryLiterals #-}
-- 2 is no binary digit.
main = print (0b102 :: Int)
