{-# LANGUAGE BlockArguments #-}
-- Two blocks are two arguments.
main :: IO ()
main = print
  do 'a'
  do 'b'
